package io.evt.estimators.fit;

/**
 * How many scales σ a quantity lies above μ, as a function of ξ. For the level whose reduced variate is s, that is
 * q = (exp(ξs) − 1)/ξ; for the mean of a GPD beyond that level, (1 + q)/(1 − ξ).
 */
record Height(double reduced, boolean meanBeyond) {

    /** The first two derivatives of the height's logarithm in ξ. */
    record LogDerivatives(double slope, double curvature) {}

    static Height ofLevel(double reduced) {
        return new Height(reduced, false);
    }

    static Height ofMeanBeyond(double reduced) {
        return new Height(reduced, true);
    }

    double at(double shape) {
        double q = ReducedVariate.expand(shape, reduced);
        if (!meanBeyond) {
            return q;
        }
        return shape < 1 ? (1 + q) / (1 - shape) : Double.POSITIVE_INFINITY;
    }

    /** Returns the quantity itself, in standardised units. */
    double value(double[] point) {
        return point[Layout.LOCATION] + Math.exp(point[Layout.LOG_SCALE]) * at(point[Layout.SHAPE]);
    }

    LogDerivatives logDerivatives(double shape) {
        // ln|q| = ln|s| + f(ξs), where f(w) = ln((e^w − 1)/w).
        double w = shape * reduced;
        boolean small = Math.abs(w) < 0.01;
        double f1 = small ? 0.5 + w / 12 - w * w * w / 720 : -1 / Math.expm1(-w) - 1 / w;
        double f2 = small ? 1.0 / 12 - w * w / 240 : 1 / (w * w) - 0.25 / Math.pow(Math.sinh(w / 2), 2);
        double slope = reduced * f1;
        double curvature = reduced * reduced * f2;
        if (!meanBeyond) {
            return new LogDerivatives(slope, curvature);
        }
        double q = ReducedVariate.expand(shape, reduced);
        double share = q / (1 + q);
        double pole = 1 / (1 - shape);
        return new LogDerivatives(
                share * slope + pole, share * (curvature + (1 - share) * slope * slope) + pole * pole);
    }
}

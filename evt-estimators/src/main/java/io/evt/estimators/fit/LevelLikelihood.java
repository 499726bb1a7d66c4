package io.evt.estimators.fit;

import io.evt.core.likelihood.LogLikelihood;

/**
 * A likelihood under the constraint that one level is μ + σ·q(ξ), where q(ξ) = (exp(ξs) − 1)/ξ and s is that level's
 * reduced variate. The constraint is solved for one parameter, whose own entry in a point is then ignored.
 *
 * @param solved {@link Layout#LOG_SCALE} or {@link Layout#LOCATION}
 */
record LevelLikelihood(LogLikelihood free, double level, double reduced, int solved) implements LogLikelihood {

    static LevelLikelihood of(TailSample sample, double level, double reduced) {
        // Far in the tail, solving for μ would leave a narrow curved ridge; near s = 0, σ has no effect on the level.
        boolean forScale = reduced > 1 || sample.bounds().isFixed(Layout.LOCATION);
        return new LevelLikelihood(sample.likelihood(), level, reduced, forScale ? Layout.LOG_SCALE : Layout.LOCATION);
    }

    /** Returns the point with the solved parameter filled in; NaN there if no value meets the constraint. */
    double[] complete(double[] point) {
        double q = ReducedVariate.expand(point[Layout.SHAPE], reduced);
        double[] full = point.clone();
        full[solved] = solved == Layout.LOG_SCALE
                ? Math.log((level - point[Layout.LOCATION]) / q)
                : level - Math.exp(point[Layout.LOG_SCALE]) * q;
        return full;
    }

    @Override
    public double evaluate(double[] point, double[] gradient, double[][] hessian) {
        double[] full = complete(point);
        int size = point.length;
        double[] g = new double[size];
        double[][] h = new double[size][size];
        double value = Double.isFinite(full[solved]) ? free.evaluate(full, g, h) : Double.NEGATIVE_INFINITY;
        if (!Double.isFinite(value)) {
            return Double.NEGATIVE_INFINITY;
        }
        double[] first = new double[size];
        double[][] second = new double[size][size];
        differentiateSolved(full, first, second);
        for (int i = 0; i < size; i++) {
            if (i == solved) {
                continue;
            }
            gradient[i] = g[i] + g[solved] * first[i];
            for (int j = 0; j <= i; j++) {
                if (j != solved) {
                    hessian[i][j] = h[i][j]
                            + entry(h, i) * first[j]
                            + entry(h, j) * first[i]
                            + h[solved][solved] * first[i] * first[j]
                            + g[solved] * second[i][j];
                }
            }
        }
        return value;
    }

    private double entry(double[][] lowerTriangle, int other) {
        return lowerTriangle[Math.max(other, solved)][Math.min(other, solved)];
    }

    /** Writes the derivatives of the solved parameter in the others. */
    private void differentiateSolved(double[] full, double[] first, double[][] second) {
        // ln|q| = ln|s| + f(ξs), where f(w) = ln((e^w − 1)/w).
        double w = full[Layout.SHAPE] * reduced;
        boolean small = Math.abs(w) < 0.01;
        double f1 = small ? 0.5 + w / 12 - w * w * w / 720 : -1 / Math.expm1(-w) - 1 / w;
        double f2 = small ? 1.0 / 12 - w * w / 240 : 1 / (w * w) - 0.25 / Math.pow(Math.sinh(w / 2), 2);
        double logSlope = reduced * f1;
        double logCurvature = reduced * reduced * f2;
        double height = level - full[Layout.LOCATION];
        if (solved == Layout.LOG_SCALE) {
            first[Layout.LOCATION] = -1 / height;
            first[Layout.SHAPE] = -logSlope;
            second[Layout.LOCATION][Layout.LOCATION] = -1 / (height * height);
            second[Layout.SHAPE][Layout.SHAPE] = -logCurvature;
        } else {
            first[Layout.LOG_SCALE] = -height;
            first[Layout.SHAPE] = -height * logSlope;
            second[Layout.LOG_SCALE][Layout.LOG_SCALE] = -height;
            second[Layout.SHAPE][Layout.LOG_SCALE] = -height * logSlope;
            second[Layout.SHAPE][Layout.SHAPE] = -height * (logCurvature + logSlope * logSlope);
        }
    }
}

package io.evt.estimators.fit;

import io.evt.core.likelihood.LogLikelihood;

/**
 * A likelihood under the constraint that μ + σ·height(ξ) equals a given level. The constraint is solved for one parameter, whose own entry in a point is then ignored.
 *
 * @param solved {@link Layout#LOG_SCALE} or {@link Layout#LOCATION}
 */
record LevelLikelihood(LogLikelihood free, double level, Height height, int solved) implements LogLikelihood {

    static LevelLikelihood of(TailSample sample, double level, Height height) {
        // Far in the tail, solving for μ would leave a narrow curved ridge; near s = 0, σ has no effect on the level.
        boolean forScale = height.reduced() > 1 || sample.bounds().isFixed(Layout.LOCATION);
        return new LevelLikelihood(sample.likelihood(), level, height, forScale ? Layout.LOG_SCALE : Layout.LOCATION);
    }

    /** Returns the point with the solved parameter filled in; NaN there if no value meets the constraint. */
    double[] complete(double[] point) {
        double q = height.at(point[Layout.SHAPE]);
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
        Height.LogDerivatives log = height.logDerivatives(full[Layout.SHAPE]);
        double rise = level - full[Layout.LOCATION];
        if (solved == Layout.LOG_SCALE) {
            first[Layout.LOCATION] = -1 / rise;
            first[Layout.SHAPE] = -log.slope();
            second[Layout.LOCATION][Layout.LOCATION] = -1 / (rise * rise);
            second[Layout.SHAPE][Layout.SHAPE] = -log.curvature();
        } else {
            first[Layout.LOG_SCALE] = -rise;
            first[Layout.SHAPE] = -rise * log.slope();
            second[Layout.LOG_SCALE][Layout.LOG_SCALE] = -rise;
            second[Layout.SHAPE][Layout.LOG_SCALE] = -rise * log.slope();
            second[Layout.SHAPE][Layout.SHAPE] = -rise * (log.curvature() + log.slope() * log.slope());
        }
    }
}

package io.evt.estimators.fit;

import io.evt.core.likelihood.LogLikelihood;

/** A log-likelihood plus the log-prior ξ + ½ ~ Beta(9, 6) of Martins and Stedinger (2000), in this project's sign. */
record ShapePenalty(LogLikelihood likelihood) implements LogLikelihood {
    private static final double LOWER_POWER = 9 - 1;
    private static final double UPPER_POWER = 6 - 1;

    @Override
    public double evaluate(double[] point, double[] gradient, double[][] hessian) {
        double below = 0.5 + point[Layout.SHAPE];
        double above = 0.5 - point[Layout.SHAPE];
        if (below <= 0 || above <= 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double value = likelihood.evaluate(point, gradient, hessian);
        gradient[Layout.SHAPE] += LOWER_POWER / below - UPPER_POWER / above;
        hessian[Layout.SHAPE][Layout.SHAPE] -= LOWER_POWER / (below * below) + UPPER_POWER / (above * above);
        return value + LOWER_POWER * Math.log(below) + UPPER_POWER * Math.log(above);
    }
}

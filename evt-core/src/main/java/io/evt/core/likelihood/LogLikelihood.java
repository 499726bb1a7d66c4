package io.evt.core.likelihood;

/** A log-likelihood with analytic derivatives. Standardise the data, so that the parameters are of order one. */
@FunctionalInterface
public interface LogLikelihood {

    /**
     * Returns ℓ at a point and writes its derivatives, or returns minus infinity where the data are impossible.
     *
     * @param gradient receives the first derivatives; all zero on entry
     * @param hessian receives the second derivatives in its lower triangle, {@code [i][j]} with j ≤ i; all zero on entry
     */
    double evaluate(double[] point, double[] gradient, double[][] hessian);

    /** Returns ℓ alone. */
    default double value(double[] point) {
        return evaluate(point, new double[point.length], new double[point.length][point.length]);
    }
}

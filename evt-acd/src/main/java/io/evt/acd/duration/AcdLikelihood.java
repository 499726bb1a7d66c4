package io.evt.acd.duration;

import io.evt.core.likelihood.LogLikelihood;

/**
 * The exponential log-likelihood of a log-ACD model, ℓ = −Σ(ε_i + ψ_i), in the parameters (ω, α, β, η):
 *
 * <pre>ε_i = x_i exp(−ψ_i),   ψ_(i+1) = ω + α ε_i + β ψ_i + η m_i</pre>
 *
 * @param durations the x_i, in units of their mean, so that ψ_1 = 0
 * @param marks the m_i, standardised; all zero for the plain model, whose η is fixed
 */
record AcdLikelihood(double[] durations, double[] marks) implements LogLikelihood {
    static final int OMEGA = 0;
    static final int ALPHA = 1;
    static final int BETA = 2;
    static final int ETA = 3;
    static final int DIMENSION = 4;

    @Override
    public double evaluate(double[] point, double[] gradient, double[][] hessian) {
        return run(point, new double[DIMENSION], gradient, hessian);
    }

    /** Returns the gradient of the ψ that follows the last duration. */
    double[] gradientOfNext(double[] point) {
        double[] first = new double[DIMENSION];
        run(point, first, new double[DIMENSION], new double[DIMENSION][DIMENSION]);
        return first;
    }

    /** Runs the recursion, carrying the first and second derivatives of ψ along with it. */
    private double run(double[] point, double[] first, double[] gradient, double[][] hessian) {
        double alpha = point[ALPHA];
        double beta = point[BETA];
        double[][] second = new double[DIMENSION][DIMENSION];
        double psi = 0;
        double value = 0;
        for (int t = 0; t < durations.length; t++) {
            double residual = durations[t] * Math.exp(-psi);
            double pull = alpha * residual;
            double carry = beta - pull;
            value -= residual + psi;
            for (int i = 0; i < DIMENSION; i++) {
                gradient[i] += (residual - 1) * first[i];
                for (int j = 0; j <= i; j++) {
                    double product = first[i] * first[j];
                    hessian[i][j] += (residual - 1) * second[i][j] - residual * product;
                    second[i][j] = carry * second[i][j] + pull * product;
                }
            }
            // α multiplies ε and β multiplies ψ, which both move with every parameter.
            second[ALPHA][OMEGA] -= residual * first[OMEGA];
            second[ALPHA][ALPHA] -= 2 * residual * first[ALPHA];
            second[BETA][OMEGA] += first[OMEGA];
            second[BETA][ALPHA] += first[ALPHA] - residual * first[BETA];
            second[BETA][BETA] += 2 * first[BETA];
            second[ETA][ALPHA] -= residual * first[ETA];
            second[ETA][BETA] += first[ETA];

            first[OMEGA] = carry * first[OMEGA] + 1;
            first[ALPHA] = carry * first[ALPHA] + residual;
            first[BETA] = carry * first[BETA] + psi;
            first[ETA] = carry * first[ETA] + marks[t];
            psi = point[OMEGA] + pull + beta * psi + point[ETA] * marks[t];
        }
        return Double.isFinite(psi) ? value : Double.NEGATIVE_INFINITY;
    }

    /** Returns ψ_1 to ψ_(N+1), the last being that of the duration still to come. */
    double[] states(double[] point) {
        double[] psi = new double[durations.length + 1];
        for (int t = 0; t < durations.length; t++) {
            psi[t + 1] = point[OMEGA]
                    + point[ALPHA] * durations[t] * Math.exp(-psi[t])
                    + point[BETA] * psi[t]
                    + point[ETA] * marks[t];
        }
        return psi;
    }

    /** Returns the mean of ln|∂ψ_(i+1)/∂ψ_i|, which is negative if the recursion forgets where it started. */
    double lyapunovExponent(double[] point) {
        double[] psi = states(point);
        double sum = 0;
        for (int t = 0; t < durations.length; t++) {
            sum += Math.log(Math.abs(point[BETA] - point[ALPHA] * durations[t] * Math.exp(-psi[t])));
        }
        return sum / durations.length;
    }
}

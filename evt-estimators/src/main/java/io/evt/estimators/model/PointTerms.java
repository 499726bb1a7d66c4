package io.evt.estimators.model;

/**
 * A running sum of the terms from which the GEV, GPD, r-largest and point-process likelihoods are all made, with their
 * derivatives in (μ, τ = ln σ, ξ).
 *
 * <p>With z = (x − μ)/σ and y = ln(1 + ξz)/ξ, the expected number of points above x is exp(−y), and their intensity at x
 * is exp(−τ − (1 + ξ)y). So each of these likelihoods is a sum of
 *
 * <pre>ℓ = −a(τ + (1 + ξ)y) − A,   A = w·exp(−y)</pre>
 *
 * <p>A block's maximum has a = w = 1. An excess, or any but the last of a block's r largest, has w = 0. The threshold of a
 * point process has a = 0, and w is its number of blocks.
 *
 * <p>ℓ depends on the parameters through y, with ∂ℓ/∂y = S = A − a(1 + ξ) and ∂²ℓ/∂y² = −A, and directly through
 * −aτ − aξy. For any two parameters p and q, the chain rule gives
 *
 * <pre>
 * ℓ_p  = S·y_p − a[p = τ] − a·y[p = ξ]
 * ℓ_pq = S·y_pq − A·y_p·y_q − a·y_q[p = ξ] − a·y_p[q = ξ]</pre>
 *
 * <p>With r = 1/(1 + ξz), y_μ = −r/σ and y_τ = −rz. Since r_z = −ξr², r_ξ = −zr² and 1 − ξzr = r, the second derivatives
 * are multiples of the first:
 *
 * <pre>y_μμ = −ξ·y_μ²,   y_μτ = −r·y_μ,   y_ττ = −r·y_τ,   y_μξ = y_τ·y_μ,   y_τξ = y_τ²</pre>
 *
 * <p>y_ξ and y_ξξ come from {@link ReducedVariate}. In the code A is {@code above}, S is {@code slope} and r is {@code dz}.
 */
final class PointTerms {
    private final ReducedVariate variate = new ReducedVariate();
    private double value;
    private double mu;
    private double tau;
    private double xi;
    private double muMu;
    private double muTau;
    private double muXi;
    private double tauTau;
    private double tauXi;
    private double xiXi;

    /** Adds one point, given z = (x − μ)/σ, and returns whether it is inside the support. */
    boolean add(double z, double logScale, double inverseScale, double shape, double a, double w) {
        if (!variate.set(shape, z)) {
            return false;
        }
        double y = variate.y;
        double above = w == 0 ? 0 : w * Math.exp(-y);
        double slope = above - a * (1 + shape);
        double yMu = -variate.dz * inverseScale;
        double yTau = -variate.dz * z;
        double yXi = variate.dShape;

        value -= a * (logScale + (1 + shape) * y) + above;
        mu += slope * yMu;
        tau += slope * yTau - a;
        xi += slope * yXi - a * y;
        muMu -= (above + slope * shape) * yMu * yMu;
        muTau -= (above * yTau + slope * variate.dz) * yMu;
        tauTau -= (above * yTau + slope * variate.dz) * yTau;
        muXi += (slope * yTau - above * yXi - a) * yMu;
        tauXi += (slope * yTau - above * yXi - a) * yTau;
        xiXi += slope * variate.dShape2 - (above * yXi + 2 * a) * yXi;
        return true;
    }

    /** Adds the derivatives to those given, returns the value, and starts again from zero. */
    double drainInto(double[] gradient, double[][] hessian) {
        gradient[ParameterIndex.LOCATION] += mu;
        gradient[ParameterIndex.LOG_SCALE] += tau;
        gradient[ParameterIndex.SHAPE] += xi;
        hessian[ParameterIndex.LOCATION][ParameterIndex.LOCATION] += muMu;
        hessian[ParameterIndex.LOG_SCALE][ParameterIndex.LOCATION] += muTau;
        hessian[ParameterIndex.LOG_SCALE][ParameterIndex.LOG_SCALE] += tauTau;
        hessian[ParameterIndex.SHAPE][ParameterIndex.LOCATION] += muXi;
        hessian[ParameterIndex.SHAPE][ParameterIndex.LOG_SCALE] += tauXi;
        hessian[ParameterIndex.SHAPE][ParameterIndex.SHAPE] += xiXi;
        double sum = value;
        value = mu = tau = xi = muMu = muTau = muXi = tauTau = tauXi = xiXi = 0;
        return sum;
    }
}

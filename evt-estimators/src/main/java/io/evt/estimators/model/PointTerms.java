package io.evt.estimators.model;

import io.evt.core.numeric.Elementary;
import io.evt.core.numeric.ShapeTransform;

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
        sum(z, logScale, inverseScale, shape, a, w == 0 ? 0 : w * Elementary.exp(-variate.y));
        return true;
    }

    /** Adds the terms of points that all have a = 1, and returns whether they are inside the support. */
    boolean addAll(double[] values, double[] weights, double location, double logScale, double shape) {
        // One point's logarithm, exponential and sums wait for each other. In separate loops the processor overlaps
        // many points.
        double inverseScale = Math.exp(-logScale);
        double[] reduced = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            double z = (values[i] - location) * inverseScale;
            if (!(shape * z > -1)) {
                return false;
            }
            reduced[i] = ShapeTransform.reduce(shape, z);
        }
        double[] above = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            above[i] = weights[i] == 0 ? 0 : weights[i] * Elementary.exp(-reduced[i]);
        }
        for (int i = 0; i < values.length; i++) {
            double z = (values[i] - location) * inverseScale;
            variate.set(shape, z, reduced[i]);
            sum(z, logScale, inverseScale, shape, 1, above[i]);
        }
        return true;
    }

    private void sum(double z, double logScale, double inverseScale, double shape, double a, double above) {
        double y = variate.y;
        double slope = above - a * (1 + shape);
        double yMu = -variate.dz * inverseScale;
        double yTau = -variate.dz * z;
        double yXi = variate.dShape;

        double withScale = above * yTau + slope * variate.dz;
        double withShape = slope * yTau - above * yXi - a;
        value -= a * (logScale + (1 + shape) * y) + above;
        mu += slope * yMu;
        tau += slope * yTau - a;
        xi += slope * yXi - a * y;
        muMu -= (above + slope * shape) * yMu * yMu;
        muTau -= withScale * yMu;
        tauTau -= withScale * yTau;
        muXi += withShape * yMu;
        tauXi += withShape * yTau;
        xiXi += slope * variate.dShape2 - (above * yXi + 2 * a) * yXi;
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

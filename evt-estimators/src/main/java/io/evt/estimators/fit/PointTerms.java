package io.evt.estimators.fit;

/**
 * A running sum of the terms from which the GEV, GPD, r-largest and point-process likelihoods are all made, with their
 * derivatives in (μ, τ = ln σ, ξ). A point adds −a(τ + (1 + ξ)y) − w·exp(−y): the log-intensity at it if a = 1, less w
 * times the expected number of points above it.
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
        gradient[Layout.LOCATION] += mu;
        gradient[Layout.LOG_SCALE] += tau;
        gradient[Layout.SHAPE] += xi;
        hessian[Layout.LOCATION][Layout.LOCATION] += muMu;
        hessian[Layout.LOG_SCALE][Layout.LOCATION] += muTau;
        hessian[Layout.LOG_SCALE][Layout.LOG_SCALE] += tauTau;
        hessian[Layout.SHAPE][Layout.LOCATION] += muXi;
        hessian[Layout.SHAPE][Layout.LOG_SCALE] += tauXi;
        hessian[Layout.SHAPE][Layout.SHAPE] += xiXi;
        double sum = value;
        value = mu = tau = xi = muMu = muTau = muXi = tauTau = tauXi = xiXi = 0;
        return sum;
    }
}

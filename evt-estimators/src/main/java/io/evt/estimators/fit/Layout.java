package io.evt.estimators.fit;

/** The places of the parameters in a point, which are the same for every model. Slopes of covariates follow them. */
final class Layout {
    /** μ; for excesses, the threshold, fixed at 0. */
    static final int LOCATION = 0;

    /** τ = ln σ. */
    static final int LOG_SCALE = 1;

    /** ξ. */
    static final int SHAPE = 2;

    static final int PLAIN = 3;

    /** Searches stop just short of ξ = −1, where the maximum sits on the edge of the support and has no derivatives. */
    static final double MIN_SHAPE = -0.999;

    static final double MAX_SHAPE = 20;

    private Layout() {}
}

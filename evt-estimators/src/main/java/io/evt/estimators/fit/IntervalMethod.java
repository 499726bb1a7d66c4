package io.evt.estimators.fit;

/** How the interval of a shape, a return level or a return period is found. */
public enum IntervalMethod {
    /** From the profile likelihood, which follows the skewness of the uncertainty. Fits by moments use the bootstrap. */
    PROFILE,
    /** The estimate ± z standard errors. It is symmetric, and so too low at both ends for long periods. */
    DELTA,
    /** Percentiles of refits to samples drawn from the fitted law; with bounds, to resamples of the rows. */
    BOOTSTRAP
}

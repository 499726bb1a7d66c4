package io.evt.core.result;

/** How far a result can be trusted. */
public enum Status {
    /** A regular result; for a likelihood fit, a verified interior maximum. */
    OK,
    /** The best fit lies on a limit of the parameters, where the usual standard errors do not hold. */
    BOUNDARY,
    /** There is no result. */
    FAILED
}

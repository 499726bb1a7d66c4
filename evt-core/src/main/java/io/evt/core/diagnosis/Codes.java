package io.evt.core.diagnosis;

/** The codes of the notices that other code acts on. */
public final class Codes {
    /** A test rejects the fitted law. */
    public static final String POOR_FIT = "poor-fit";

    /** A fitted process has no long-run level. */
    public static final String NOT_STATIONARY = "not-stationary";

    /** Exceedances cluster, but were taken as independent. */
    public static final String CLUSTERED_PEAKS = "clustered-peaks";

    /** A method returned no usable number. */
    public static final String UNDEFINED_ESTIMATE = "undefined-estimate";

    /** A method stopped with an error that it did not foresee. */
    public static final String METHOD_ERROR = "method-error";

    /** The most extreme value is tied, as at a limit. */
    public static final String CAPPED_VALUES = "capped-values";

    /** A value that was taken as data may only mark a missing one. */
    public static final String LIKELY_SENTINEL = "likely-sentinel";

    /** A table holds several series, which were not told apart. */
    public static final String POOLED_SERIES = "pooled-series";

    /** A method needs values that are all positive. */
    public static final String NOT_POSITIVE = "not-positive";

    /** A value lies beyond a fitted end point. */
    public static final String BEYOND_END_POINT = "beyond-end-point";

    private Codes() {}
}

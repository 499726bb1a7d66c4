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

    private Codes() {}
}

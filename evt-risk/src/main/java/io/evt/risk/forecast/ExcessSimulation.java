package io.evt.risk.forecast;

/** How a log-ACD model's cumulative excess over several steps is simulated. */
public enum ExcessSimulation {
    /**
     * GPD excesses that are larger after large ones and after short gaps, with the parameters drawn anew on every path to
     * allow for their estimation.
     */
    PREDICTIVE,
    /** Past excesses drawn independently, as in Hamidieh (2008). Its 0.99 quantile is exceeded about twice too often. */
    RESAMPLED
}

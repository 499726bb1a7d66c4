package io.evt.core.numeric;

import org.apache.commons.math3.special.Gamma;

/** The χ² law of likelihood-ratio and other test statistics. */
public final class ChiSquared {
    private ChiSquared() {}

    /** Returns the chance of a larger statistic. One that rounding has taken below 0 counts as 0, and NaN stays NaN. */
    public static double pValue(double statistic, int degrees) {
        return Gamma.regularizedGammaQ(degrees / 2.0, Math.max(0, statistic) / 2);
    }

    /** Returns the deviance that bounds a profile interval: the quantile with one degree of freedom. */
    public static double cutoff(double confidence) {
        return Math.pow(StandardNormal.critical(confidence), 2);
    }
}

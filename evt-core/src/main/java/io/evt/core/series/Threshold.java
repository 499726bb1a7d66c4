package io.evt.core.series;

import io.evt.core.result.Require;

/** A rule that gives the level u above which the values of a series count as extreme. */
public interface Threshold {

    /** Returns u for this series. */
    double level(Series series);

    /** Returns the rule in a few words, for the settings of a result. */
    String rule();

    /** Returns a fixed level. */
    static Threshold at(double level) {
        return new Thresholds.Fixed(Require.finite("threshold", level));
    }

    /** Returns the sample quantile at p, interpolated as R's type 7. */
    static Threshold quantile(double p) {
        return new Thresholds.Quantile(Require.probability("quantile", p));
    }

    /** Returns X(k+1), the level that the k largest values exceed unless they tie with it. */
    static Threshold belowLargest(int k) {
        return new Thresholds.BelowLargest(Require.atLeast("k", k, 1));
    }
}

package io.evt.risk.episode;

import io.evt.core.result.Estimate;
import io.evt.core.result.Key;
import io.evt.core.result.Keys;

/** The expected cost of an episode, in four senses. */
public enum ClusterMeasure {
    /** The mean over clusters of the sum of all their values, gains included. */
    M1,
    /** The mean over clusters of the sum of their positive values. */
    M2,
    /** The mean over clusters of the sum of their values over the threshold. */
    M3,
    /** mean(X | X &gt; u)/θ. With θ = clusters/N, as the declustering gives, it equals M3; only their backtests differ. */
    M4;

    /** Returns the sum of one episode that this measure forecasts. */
    public double sumOf(Episode episode) {
        return this == M1 ? episode.sum() : this == M2 ? episode.positiveSum() : episode.exceedanceSum();
    }

    Key<Estimate> key() {
        return switch (this) {
            case M1 -> Keys.M1;
            case M2 -> Keys.M2;
            case M3 -> Keys.M3;
            case M4 -> Keys.M4;
        };
    }
}

package io.evt.risk.forecast;

import io.evt.core.result.Warning;
import io.evt.core.series.Series;
import java.util.Optional;

/** Signs that a series is not the returns that the risk models expect. */
public final class LossChecks {
    private static final int LONG_RUN = 15;

    private LossChecks() {}

    /** Returns a warning if the series holds a long run of zeros, as a stale or suspended price leaves. */
    public static Optional<Warning> stalePrices(Series losses) {
        int longest = 0;
        int end = 0;
        for (int t = 0, run = 0; t < losses.size(); t++) {
            run = losses.get(t) == 0 ? run + 1 : 0;
            end = run > longest ? t : end;
            longest = Math.max(longest, run);
        }
        if (longest < LONG_RUN) {
            return Optional.empty();
        }
        return Optional.of(Warning.of(
                "stale-prices",
                "%d returns in a row are zero, up to %s. If the price was stale or trading suspended, the models take that for calm and understate the risk. Cut that stretch out with --from or --to.",
                longest,
                losses.label(end)));
    }
}

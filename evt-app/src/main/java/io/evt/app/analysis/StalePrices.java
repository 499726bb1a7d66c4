package io.evt.app.analysis;

import io.evt.core.result.Warning;
import io.evt.core.series.Series;
import java.util.Optional;

/** Finds the long run of zero returns that a stale or suspended price leaves. */
public final class StalePrices {
    private static final int LONG_RUN = 15;

    private StalePrices() {}

    public static Optional<Warning> in(Series returns) {
        int longest = 0;
        int end = 0;
        for (int t = 0, run = 0; t < returns.size(); t++) {
            run = returns.get(t) == 0 ? run + 1 : 0;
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
                returns.label(end)));
    }
}

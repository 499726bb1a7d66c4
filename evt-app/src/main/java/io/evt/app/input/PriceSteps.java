package io.evt.app.input;

import io.evt.core.result.AnalysisException;
import io.evt.core.result.Warning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the prices in some rows into log returns or differences. */
final class PriceSteps {
    private static final long LONG_GAP = 31 * Times.DAY;

    private PriceSteps() {}

    /** Takes log returns or differences. One that follows a missing price spans the gap, as over a holiday. */
    static double[] of(
            RawSeries raw,
            boolean logarithmic,
            int first,
            int end,
            long @Nullable [] stepTimes,
            List<Warning> warnings) {
        double[] prices = raw.values();
        long[] times = raw.times();
        double[] steps =
                new double[Math.max(0, (int) raw.presentRows(first, end).count() - 1)];

        int previous = -1;
        int count = 0;
        for (int row = first; row < end; row++) {
            if (Double.isNaN(prices[row])) {
                continue;
            }
            if (logarithmic && prices[row] <= 0) {
                throw new AnalysisException(
                        "non-positive-price",
                        "The price in column %s on %s is %s, and log returns need positive prices. End the series before it with --to, start after it with --from, or study price differences with --differences.%s",
                        raw.name(),
                        raw.place(row),
                        prices[row],
                        warnings.isEmpty() ? "" : " If it marks a missing value, name it with --missing.");
            }
            if (previous >= 0) {
                if (times != null && stepTimes != null) {
                    checkSpacing(raw, times, previous, row, warnings);
                    stepTimes[count] = times[row];
                }
                steps[count++] =
                        logarithmic ? Math.log(prices[row] / prices[previous]) : prices[row] - prices[previous];
            }
            previous = row;
        }
        return steps;
    }

    private static void checkSpacing(RawSeries raw, long[] times, int previous, int row, List<Warning> warnings) {
        long gap = times[row] - times[previous];
        if (gap == 0) {
            throw new AnalysisException(
                    "repeated-date",
                    "Column %s has two prices for one date, on %s and %s. Remove one, or separate several series with --by.",
                    raw.name(),
                    raw.place(previous),
                    raw.place(row));
        }
        if (gap > LONG_GAP
                && warnings.stream().noneMatch(warning -> warning.code().equals("long-gap"))
                && gap > 8 * ((times[times.length - 1] - times[0]) / times.length)) {
            warnings.add(Warning.of(
                    "long-gap",
                    "The return on %s spans %d days without a price, so it may pass for an extreme. Cut the gap out with --from or --to.",
                    raw.place(row),
                    gap / Times.DAY));
        }
    }
}

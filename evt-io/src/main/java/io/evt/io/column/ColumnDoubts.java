package io.evt.io.column;

import io.evt.core.result.Control;
import io.evt.core.result.Notice;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Signs that a column does not hold what the user takes it for. */
final class ColumnDoubts {
    private static final double[] SENTINELS = {
        -99, -99.9, -99.99, -999, -999.9, -999.99, -9999, -9999.9, -9999.99, -99999, -999999, -32768, 99.9, 99.99, 999,
        999.9, 999.99, 9999, 9999.9, 9999.99, 99999, 999999, 32767
    };

    private ColumnDoubts() {}

    /** Warns of a value such as −9999 that lies further from the rest than they lie from each other. */
    static Optional<Notice> sentinel(RawSeries raw, int first, int end) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        IntStream.Builder suspects = IntStream.builder();
        for (int row = first; row < end; row++) {
            double value = raw.values()[row];
            if (Math.abs(value) >= 99 && isSentinel(value)) {
                suspects.add(row);
            } else if (!Double.isNaN(value)) {
                low = Math.min(low, value);
                high = Math.max(high, value);
            }
        }
        double below = low >= 0 ? Math.max(0, low - (high - low)) : low - (high - low) / 2;
        double above = high + (high - low) / 2;
        int[] rows = suspects.build()
                .filter(row -> raw.values()[row] < below || raw.values()[row] > above)
                .toArray();
        if (rows.length == 0) {
            return Optional.empty();
        }
        double value = raw.values()[rows[0]];
        return Optional.of(Notice.of(
                        "likely-sentinel",
                        "Column %{column} holds %{value} on %{place} (%{count} such in all), which looks like a mark for a missing value but was taken as data.",
                        raw.column(),
                        value,
                        raw.place(rows[0]),
                        rows.length)
                .remedy("if it is a mark, name it", Control.MISSING, value));
    }

    private static boolean isSentinel(double value) {
        for (double sentinel : SENTINELS) {
            if (value == sentinel) {
                return true;
            }
        }
        return false;
    }

    /** Warns of positive values that wander in small steps, as prices do. */
    static Optional<Notice> prices(RawSeries raw, int first, int end) {
        double count = 0;
        double mean = 0;
        double squares = 0;
        double steps = 0;
        double previous = Double.NaN;
        for (int row = first; row < end; row++) {
            double value = raw.values()[row];
            if (!Double.isNaN(value)) {
                double deviation = value - mean;
                mean += deviation / ++count;
                squares += deviation * (value - mean);
                steps += count > 1 ? (value - previous) * (value - previous) : 0;
                previous = value;
            }
        }
        // For a random walk this ratio is about 6/n, and for independent values 2.
        double ratio = steps / squares;
        boolean wanders = ColumnNames.isPrice(raw.column())
                ? ratio < 0.8
                : ratio < Math.min(0.4, 40 / count)
                        && Arrays.stream(raw.values(), first, end).noneMatch(value -> value <= 0);
        return count >= 20 && wanders
                ? Optional.of(Notice.of(
                                "looks-like-prices",
                                "Column %{column} wanders like a price, and the extremes of its level say little.",
                                raw.column())
                        .remedy("if it is one, study its returns", Control.PRICES)
                        .remedy("its differences", Control.DIFFERENCES))
                : Optional.empty();
    }
}

package io.evt.app.input;

import io.evt.core.result.AnalysisException;
import io.evt.core.result.Warning;
import io.evt.core.series.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The steps from a column to a series: cut by date, take returns, keep the last values, and turn the tail upwards.
 *
 * @param from the first time kept
 * @param to the last time kept
 * @param last how many values are kept, after returns are taken
 * @param perYear the stated number of values a year; NaN if there is none
 */
public record Preparation(Orientation orientation, long from, long to, int last, double perYear) {
    private static final long LONG_GAP = 31 * Times.DAY;

    public Subject apply(RawSeries raw) {
        long[] times = raw.times();
        int first = 0;
        int end = raw.values().length;
        if (from != Long.MIN_VALUE || to != Long.MAX_VALUE) {
            if (times == null) {
                throw new AnalysisException(
                        "no-dates",
                        "--from and --to need dates, and column %s has none. Name them with --time, or use --last.",
                        raw.name());
            }
            first = (int) Arrays.stream(times).filter(time -> time < from).count();
            end = (int) Arrays.stream(times).filter(time -> time <= to).count();
            if (first >= end) {
                throw new AnalysisException(
                        "empty-range",
                        "No row lies between --from and --to: the dates run from %s to %s.",
                        Times.format(times[0]),
                        Times.format(times[times.length - 1]));
            }
        }
        boolean steps = orientation.kind() == Orientation.Kind.LOG_RETURNS
                || orientation.kind() == Orientation.Kind.DIFFERENCES;
        first = firstRowNeeded(raw.values(), first, end, (long) last + (steps ? 1 : 0));
        int missing = (int)
                Arrays.stream(raw.values(), first, end).filter(Double::isNaN).count();
        List<Warning> warnings = new ArrayList<>();
        Series series = steps ? steps(raw, first, end, warnings) : levels(raw, first, end);
        series = Double.isNaN(perYear) ? series : series.withValuesPerYear(perYear);

        Map<String, double[]> extras = new LinkedHashMap<>();
        for (Map.Entry<String, double[]> extra : raw.extras().entrySet()) {
            extras.put(
                    extra.getKey(),
                    presentRows(raw, first, end)
                            .skip(steps ? 1 : 0)
                            .mapToDouble(row -> extra.getValue()[row])
                            .toArray());
        }
        return new Subject(
                raw.name(), orientation.lower() ? series.negate() : series, orientation, missing, extras, warnings);
    }

    private static int firstRowNeeded(double[] values, int first, int end, long count) {
        int row = end;
        for (long found = 0; row > first && found < count; row--) {
            found += Double.isNaN(values[row - 1]) ? 0 : 1;
        }
        return row;
    }

    private static IntStream presentRows(RawSeries raw, int first, int end) {
        return IntStream.range(first, end).filter(row -> !Double.isNaN(raw.values()[row]));
    }

    private static Series levels(RawSeries raw, int first, int end) {
        boolean whole = end - first == raw.values().length;
        double[] values = whole ? raw.values() : Arrays.copyOfRange(raw.values(), first, end);
        long[] times = raw.times();
        return times == null
                ? Series.of(values)
                : Series.timed(whole ? times : Arrays.copyOfRange(times, first, end), values);
    }

    /** Takes log returns or differences. One that follows a missing price spans the gap, as over a holiday. */
    private Series steps(RawSeries raw, int first, int end, List<Warning> warnings) {
        boolean logarithmic = orientation.kind() == Orientation.Kind.LOG_RETURNS;
        double[] prices = raw.values();
        long[] times = raw.times();
        double[] steps =
                new double[Math.max(0, (int) presentRows(raw, first, end).count() - 1)];
        long[] stepTimes = new long[times == null ? 0 : steps.length];
        int previous = -1;
        int count = 0;
        for (int row = first; row < end; row++) {
            if (Double.isNaN(prices[row])) {
                continue;
            }
            if (logarithmic && prices[row] <= 0) {
                throw new AnalysisException(
                        "non-positive-price",
                        "The price in column %s on %s is %s, and log returns need positive prices. End the series before it with --to, start after it with --from, or study price differences with --differences.",
                        raw.name(),
                        raw.place(row),
                        prices[row]);
            }
            if (previous >= 0) {
                if (times != null) {
                    checkSpacing(raw, times, previous, row, warnings);
                    stepTimes[count] = times[row];
                }
                steps[count++] =
                        logarithmic ? Math.log(prices[row] / prices[previous]) : prices[row] - prices[previous];
            }
            previous = row;
        }
        return times == null ? Series.of(steps) : Series.timed(stepTimes, steps);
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
        if (gap > LONG_GAP && warnings.isEmpty() && gap > 8 * ((times[times.length - 1] - times[0]) / times.length)) {
            warnings.add(Warning.of(
                    "long-gap",
                    "The return on %s spans %d days without a price, so it may pass for an extreme. Cut the gap out with --from or --to.",
                    raw.place(row),
                    gap / Times.DAY));
        }
    }
}

package io.evt.app.input;

import io.evt.core.result.AnalysisException;
import io.evt.core.result.Warning;
import io.evt.core.series.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The steps from a column to a series: cut by date, take returns, keep the last values, and turn the tail upwards.
 *
 * @param from the first time kept
 * @param to the last time kept
 * @param last how many values are kept, after returns are taken
 * @param perYear the stated number of values a year; NaN if there is none
 * @param units the units that the user named, if any
 */
public record Preparation(
        Orientation orientation,
        long from,
        long to,
        int last,
        double perYear,
        @Nullable Units units) {

    /** The values of a series, ready to be copied into it. */
    private record Draft(
            String name,
            String column,
            double[] values,
            long @Nullable [] times,
            int missing,
            Map<String, double[]> extras,
            List<Warning> warnings) {}

    /** Returns the preparation that keeps every row. */
    public static Preparation ofAllRows(Orientation orientation) {
        return new Preparation(orientation, Long.MIN_VALUE, Long.MAX_VALUE, Integer.MAX_VALUE, Double.NaN, null);
    }

    /** Prepares a series. It comes from a supplier so that a long column can be freed before its copy is made. */
    public Subject apply(Supplier<RawSeries> column) {
        Draft draft = draft(column.get());
        if (orientation.lower()) {
            Arrays.setAll(draft.values(), i -> 0 - draft.values()[i]);
        }
        long[] times = draft.times();
        Series series = times == null ? Series.of(draft.values()) : Series.timed(times, draft.values());
        return new Subject(
                draft.name(),
                Double.isNaN(perYear) ? series : series.withValuesPerYear(perYear),
                orientation,
                units != null ? units : Units.of(draft.column(), orientation),
                draft.missing(),
                draft.extras(),
                draft.warnings());
    }

    private Draft draft(RawSeries raw) {
        if (raw.fault() != null) {
            throw new AnalysisException(raw.fault());
        }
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
        Suspicions.sentinel(raw, first, end).ifPresent(warnings::add);
        if (!steps) {
            Suspicions.prices(raw, first, end).ifPresent(warnings::add);
        }

        Map<String, double[]> extras = new LinkedHashMap<>();
        for (Map.Entry<String, double[]> extra : raw.extras().entrySet()) {
            extras.put(
                    extra.getKey(),
                    raw.presentRows(first, end)
                            .skip(steps ? 1 : 0)
                            .mapToDouble(row -> extra.getValue()[row])
                            .toArray());
        }
        if (steps) {
            long[] stepTimes = times == null ? null : new long[Math.max(0, end - first - missing - 1)];
            boolean logarithmic = orientation.kind() == Orientation.Kind.LOG_RETURNS;
            double[] values = PriceSteps.of(raw, logarithmic, first, end, stepTimes, warnings);
            return new Draft(raw.name(), raw.column(), values, stepTimes, missing, extras, warnings);
        }
        boolean whole = end - first == raw.values().length;
        double[] values = whole && !orientation.lower() ? raw.values() : Arrays.copyOfRange(raw.values(), first, end);
        return new Draft(
                raw.name(),
                raw.column(),
                values,
                whole || times == null ? times : Arrays.copyOfRange(times, first, end),
                missing,
                extras,
                warnings);
    }

    private static int firstRowNeeded(double[] values, int first, int end, long count) {
        int row = end;
        for (long found = 0; row > first && found < count; row--) {
            found += Double.isNaN(values[row - 1]) ? 0 : 1;
        }
        return row;
    }
}

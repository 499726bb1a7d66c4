package io.evt.core.series;

import io.evt.core.diagnosis.Brief;
import io.evt.core.numeric.Order;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Control;
import io.evt.core.result.Notice;
import io.evt.core.result.Require;
import io.evt.core.result.SettingException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * A record in which some values are known only to lie between two bounds, such as historic floods or claims at a policy limit.
 * It is immutable:
 *
 * <pre>{@code BoundedSeries.of(annualPeaks).withHistory(List.of(QuietYears.since(24_000, 1850)))}</pre>
 *
 * @since 0.2.0
 */
public final class BoundedSeries {
    /** A claim that is this near its limit has reached it. */
    private static final double ROUNDING = 1e-9;

    private final Series standIns;
    private final List<Row> rows;
    private final List<QuietYears> history;

    /**
     * What is known of one value.
     *
     * @param deductible the level that it had to pass to be in the record
     * @param remembered whether it comes from the history
     */
    private record Row(double lower, double upper, double deductible, boolean remembered) {
        Row(double lower, double upper, boolean remembered) {
            this(lower, upper, Double.NEGATIVE_INFINITY, remembered);
        }
    }

    private BoundedSeries(Series times, List<Row> rows, List<QuietYears> history) {
        this.standIns = times.withValues(standIns(rows));
        this.rows = rows;
        this.history = history;
    }

    /** Returns the record in which every value was measured. */
    public static BoundedSeries of(Series measured) {
        return of(measured, measured.sharedValues(), measured.sharedValues());
    }

    /**
     * Returns the record of these bounds. They are equal where a value was measured, and NaN or infinite at an open end.
     *
     * @param times a series with one value for each pair, of which only the times and holes are used
     * @throws AnalysisException if a pair is in the wrong order, or open at both ends
     */
    public static BoundedSeries of(Series times, double[] lower, double[] upper) {
        requireLength(times, lower);
        requireLength(times, upper);
        List<Row> rows = new ArrayList<>(lower.length);
        for (int i = 0; i < lower.length; i++) {
            double low = Double.isNaN(lower[i]) ? Double.NEGATIVE_INFINITY : lower[i];
            double high = Double.isNaN(upper[i]) ? Double.POSITIVE_INFINITY : upper[i];
            if (low > high) {
                throw new AnalysisException(Notice.of(
                                "bounds-reversed",
                                "The lower bound %{lower} is above the upper bound %{upper} (%{where}).",
                                low,
                                high,
                                where(times, i))
                        .remedy("name the lower column first", Control.BOUNDS)
                        .remedy("correct that row"));
            }
            if (Double.isInfinite(low) && Double.isInfinite(high)) {
                throw new AnalysisException(
                        "no-bounds", "Nothing is known of one value (%{where}). Leave it out.", where(times, i));
            }
            rows.add(new Row(low, high, false));
        }
        return new BoundedSeries(times, rows, List.of());
    }

    private static String where(Series times, int index) {
        return (times.isDated() ? "on " : "number ") + times.label(index);
    }

    private static void requireLength(Series times, double[] column) {
        if (column.length != times.size()) {
            throw new SettingException("There are %{count} entries for %{n} values.", column.length, times.size());
        }
    }

    /** Each bounded row borrows one of the measured values within its bounds, so that the whole looks like a sample. */
    private static double[] standIns(List<Row> rows) {
        double[] values = rows.stream().mapToDouble(Row::lower).toArray();
        if (rows.stream().allMatch(row -> row.lower == row.upper)) {
            return values;
        }
        double[] measured = rows.stream()
                .filter(row -> row.lower == row.upper)
                .mapToDouble(Row::lower)
                .sorted()
                .toArray();
        for (int i = 0; i < values.length; i++) {
            Row row = rows.get(i);
            int from = Order.countUpTo(measured, row.lower);
            int to = Order.countUpTo(measured, Math.nextDown(row.upper));
            if (from < to) {
                values[i] = measured[from + (int) ((to - from) * (i * Math.PI % 1))];
            } else if (row.lower < row.upper) {
                values[i] = Double.isInfinite(row.lower)
                        ? Math.nextDown(row.upper)
                        : Double.isInfinite(row.upper) ? Math.nextUp(row.lower) : (row.lower + row.upper) / 2;
            }
        }
        return values;
    }

    /**
     * Returns these annual extremes with a row for each quiet year that has none, in place of any earlier history. Where
     * statements overlap, the lowest level holds.
     *
     * @throws AnalysisException if the record is not dated and annual
     */
    public BoundedSeries withHistory(List<QuietYears> statements) {
        RecordYears years = RecordYears.of(standIns);
        TreeMap<Integer, Map.Entry<Long, Row>> byYear = new TreeMap<>();
        IntStream.range(0, size())
                .filter(i -> !rows.get(i).remembered)
                .forEach(i -> byYear.put(years.of(i), Map.entry(standIns.epochSecond(i), rows.get(i))));
        int end = byYear.lastKey();
        for (QuietYears quiet : statements.stream()
                .sorted(Comparator.comparingDouble(QuietYears::level))
                .toList()) {
            for (int year = quiet.first(); year <= Math.min(end, quiet.last()); year++) {
                byYear.putIfAbsent(
                        year, Map.entry(years.timeIn(year), new Row(Double.NEGATIVE_INFINITY, quiet.level(), true)));
            }
        }
        long[] times = byYear.values().stream().mapToLong(Map.Entry::getKey).toArray();
        return new BoundedSeries(
                Series.timed(times, new double[times.length], standIns.calendar())
                        .withValuesPerYear(1),
                byYear.values().stream().map(Map.Entry::getValue).toList(),
                List.copyOf(statements));
    }

    /** Returns these claims with each that reaches its policy limit known only to be at least as large. NaN is no limit. */
    public BoundedSeries withLimits(double[] limits) {
        return changed(
                limits,
                (row, limit) -> row.lower >= limit - ROUNDING * Math.abs(limit)
                        ? new Row(limit, Double.POSITIVE_INFINITY, row.deductible, row.remembered)
                        : row);
    }

    /**
     * Returns these claims, each of which is in the record only because it reached its deductible. NaN is none.
     *
     * @throws AnalysisException if one lies under it
     */
    public BoundedSeries withDeductibles(double[] deductibles) {
        requireLength(standIns, deductibles);
        for (int i = 0; i < size(); i++) {
            if (upper(i) < deductibles[i]) {
                throw new AnalysisException(
                        "under-deductible",
                        "The claim of %{value} (%{where}) is under its deductible of %{deductible}. Claims must be whole losses: add the deductible back to what was paid.",
                        upper(i),
                        where(standIns, i),
                        deductibles[i]);
            }
        }
        return changed(
                deductibles,
                (row, least) -> Double.isNaN(least)
                        ? row
                        : new Row(Math.max(least, row.lower), row.upper, least, row.remembered));
    }

    /** Returns this record with each value, its bounds and its deductible multiplied by a positive factor, as for inflation. */
    public BoundedSeries scaled(double[] factors) {
        return changed(
                factors,
                (row, factor) -> new Row(
                        Require.positive("factor", factor) * row.lower,
                        factor * row.upper,
                        factor * row.deductible,
                        row.remembered));
    }

    private BoundedSeries changed(double[] column, BiFunction<Row, Double, Row> change) {
        requireLength(standIns, column);
        return new BoundedSeries(
                standIns,
                IntStream.range(0, size())
                        .mapToObj(i -> change.apply(rows.get(i), column[i]))
                        .toList(),
                history);
    }

    /** Returns the number of values, measured or not. */
    public int size() {
        return rows.size();
    }

    /** Returns the lower bound of one value. */
    public double lower(int index) {
        return rows.get(index).lower;
    }

    /** Returns the upper bound of one value. */
    public double upper(int index) {
        return rows.get(index).upper;
    }

    /** Returns the deductible of one value; minus infinity if it has none. */
    public double deductible(int index) {
        return rows.get(index).deductible;
    }

    /** Returns whether one value is known exactly. */
    public boolean isMeasured(int index) {
        return lower(index) == upper(index);
    }

    /** Returns how many values are known only by bounds. */
    public int unmeasured() {
        return (int) rows.stream().filter(row -> row.lower < row.upper).count();
    }

    /** Returns the statements from which its quiet years came. */
    public List<QuietYears> history() {
        return history;
    }

    /** Returns the times of the record, with each measured value, and some value within the bounds of each other one. */
    public Series standIns() {
        return standIns;
    }

    /** Returns the level from which every value was reported; negative infinity if there is no deductible. */
    public double highestDeductible() {
        return IntStream.range(0, size()).mapToDouble(this::deductible).max().orElse(Double.NEGATIVE_INFINITY);
    }

    @Override
    public String toString() {
        return Brief.of(this, "%d values, of which %d are known only by bounds", size(), unmeasured());
    }
}

package io.evt.estimators.peaks;

import io.evt.core.result.Control;
import io.evt.core.result.Notice;
import io.evt.core.series.OrderStatistics;
import io.evt.core.series.Series;
import io.evt.estimators.description.Years;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Finds what in a record would mislead a fit that has no test of its own. */
public final class RecordChecks {
    private static final double IMPLAUSIBLE = 0.005;
    private static final int FEWEST_FOR_QUARTILES = 15;

    private static final int FEW_EXCEEDANCES = 30;
    private static final int STRETCH = 256;

    private RecordChecks() {}

    /** Checks that an estimate rests on enough exceedances. */
    public static Optional<Notice> ofCount(int exceedances) {
        return exceedances >= FEW_EXCEEDANCES
                ? Optional.empty()
                : Optional.of(Notice.of(
                                "few-exceedances",
                                "Only %{exceedances} values exceed the threshold, so the estimate and its interval are rough.",
                                exceedances)
                        .remedy("lower the threshold", Control.QUANTILE)
                        .remedy("use a longer record"));
    }

    /** Checks the time that the record is taken to have observed. */
    public static Optional<Notice> ofTime(Series series) {
        double observed = series.observedYears().orElse(Double.NaN);
        return observed < 0.9
                ? Optional.of(Notice.of(
                        "part-of-a-year",
                        "The record covers only %{observedYears} of a year, so any season that it missed is not in these levels. Use a longer record.",
                        Math.rint(100 * observed) / 100))
                : longGap(series, observed);
    }

    /** A list of events has no holes by its dates, so a time when none were recorded counts as one when none happened. */
    private static Optional<Notice> longGap(Series series, double observed) {
        if (!series.isDated() || series.segments().size() > 1) {
            return Optional.empty();
        }
        int n = series.size();
        IntToDoubleFunction years = Years.of(series);
        double span = years.applyAsDouble(n - 1) - years.applyAsDouble(0);
        double least = Math.max(1.5, span / 10);
        // Only a stretch that lasts so long can hold such a gap, so a dense record needs few of its dates.
        double gap = IntStream.iterate(0, from -> from < n - 1, from -> from + STRETCH)
                .filter(from ->
                        years.applyAsDouble(Math.min(n - 1, from + STRETCH)) - years.applyAsDouble(from) >= least)
                .flatMap(from -> IntStream.rangeClosed(from + 1, Math.min(n - 1, from + STRETCH)))
                .mapToDouble(i -> years.applyAsDouble(i) - years.applyAsDouble(i - 1))
                .max()
                .orElse(0);
        boolean byChance = n * Math.pow(1 - gap / span, n - 1.0) > IMPLAUSIBLE / 10;
        if (byChance || gap < least || observed < span - gap / 2) {
            return Optional.empty();
        }
        return Optional.of(Notice.of(
                        "long-gap",
                        "The record has no event for %{years} years on end, which count as observed. If nothing was recorded then, these levels are too mild.",
                        Math.rint(10 * gap) / 10)
                .remedy("state the events a year", Control.PER_YEAR, Math.rint(10 * n / (span - gap)) / 10));
    }

    /**
     * Checks the most extreme value.
     *
     * @param chance that a value beyond the second most extreme reaches it, under the fit
     */
    public static Optional<Notice> ofLargest(Series series, double chance) {
        if (!(chance < IMPLAUSIBLE)) {
            return Optional.empty();
        }
        return Optional.of(Notice.of(
                "lone-extreme",
                "The most extreme value (%{where}) lies far beyond what the others allow, and the fit leans on it. Check that it is no error; if it is real, it may be of another kind than the rest.",
                where(series, OrderStatistics.largest(series, 1)[0])));
    }

    /**
     * Checks the mild end of block maxima, which pulls on the GEV's shape as hard as the extreme end does.
     *
     * @param record has any dry years too
     * @param censored whether the fit has censored that end, so that only an error in the data is left to warn of
     */
    public static Optional<Notice> ofMildest(Series maxima, Series record, boolean censored) {
        double[] ascending = Arrays.stream(maxima.values()).sorted().toArray();
        if (!censored
                && CapCheck.of(Arrays.stream(ascending)
                                .map(value -> -value)
                                .sorted()
                                .toArray())
                        .isPresent()) {
            return Optional.of(Notice.of(
                            "tied-minimum",
                            "The least extreme value occurs %{ties} times, as when dry years are written as 0. The GEV has no such mass, so its tail is distorted.",
                            Arrays.stream(ascending)
                                    .filter(value -> value == ascending[0])
                                    .count())
                    .remedy("take them as a mass of their own", Control.FLOOR)
                    .remedy("to leave such years out, name their value", Control.MISSING));
        }
        double quartiles =
                OrderStatistics.quantileOfSorted(ascending, 0.75) - OrderStatistics.quantileOfSorted(ascending, 0.25);
        if (ascending.length < FEWEST_FOR_QUARTILES || ascending[1] - ascending[0] <= 2 * quartiles) {
            return Optional.empty();
        }
        return Optional.of(Notice.of(
                        "lone-mild-value",
                        "The least extreme value (%{where}) lies far from all the others%s. Check that it is no error or incomplete year.",
                        where(record, ascending[0]),
                        censored ? "" : ", which makes the tail look lighter than it is")
                .remedy("to leave such years out, name their value", Control.MISSING));
    }

    private static String where(Series series, double value) {
        int index = IntStream.range(0, series.size())
                .filter(i -> series.get(i) == value)
                .findFirst()
                .orElseThrow();
        return (series.isDated() ? "on " : "number ") + series.label(index);
    }
}

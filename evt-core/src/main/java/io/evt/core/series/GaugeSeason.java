package io.evt.core.series;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * The part of each year in which a seasonal gauge runs. Such a gauge sees one season a year, so a whole season counts as a whole
 * year, and the closed months are no gap.
 *
 * @param opens the seconds from the start of a year to that of the season
 * @param length the seconds of the season
 * @param year the seconds of a year
 */
record GaugeSeason(Series series, double opens, double length, double year) {
    private static final int DAYS = 365;

    /** A gauge is seasonal if it is closed for so many days on end in three years out of four. */
    private static final int FEWEST_CLOSED_DAYS = 28;

    private static final int FEWEST_OPEN_DAYS = 7;

    /** Leap years move a date against this cycle, so these days are left out at each end of the season. */
    private static final int MARGIN = 2;

    /** Steps longer than a quarter cannot show a season. */
    private static final double LONGEST_STEP = 93.0 * Cadence.DAY;

    /** Returns the season of a dated series, if it has one. It leaves out the days at its ends that many years lack. */
    static Optional<GaugeSeason> of(Series series) {
        Cadence cadence = series.timeline().cadence();
        if (series.segments().size() < 2 || cadence.seconds() > LONGEST_STEP) {
            return Optional.empty();
        }
        double year = series.calendar().secondsInYear();
        int[] years = yearsObservedByDay(series, year / DAYS);
        int most = Arrays.stream(years).max().orElseThrow();
        IntUnaryOperator on = day -> years[Math.floorMod(day, DAYS)];
        int closes = 0;
        int opens = 0;
        for (int day = 0, from = 0; day < 2 * DAYS; day++) {
            if (4 * on.applyAsInt(day) > most) {
                from = day + 1;
            } else if (day + 1 - from > opens - closes) {
                closes = from;
                opens = day + 1;
            }
        }
        if (most < 2 || opens - closes < FEWEST_CLOSED_DAYS) {
            return Optional.empty();
        }
        while (4 * on.applyAsInt(closes - 1) < 3 * most) {
            closes--;
        }
        while (4 * on.applyAsInt(opens) < 3 * most) {
            opens++;
        }
        int open = DAYS - (opens - closes) - 2 * MARGIN;
        return open < FEWEST_OPEN_DAYS
                ? Optional.empty()
                : Optional.of(new GaugeSeason(series, (opens + MARGIN) * year / DAYS, open * year / DAYS, year));
    }

    private static int[] yearsObservedByDay(Series series, double day) {
        int[] years = new int[DAYS];
        for (Series.Segment segment : series.segments()) {
            long end = Math.round(end(series, segment) / day);
            for (long each = Math.round(series.epochSecond(segment.from()) / day); each < end; each++) {
                years[Math.floorMod(each, DAYS)]++;
            }
        }
        return years;
    }

    private static double end(Series series, Series.Segment segment) {
        Cadence cadence = series.timeline().cadence();
        long last = series.epochSecond(segment.to() - 1);
        return last + (cadence.kind() == Cadence.Kind.CLOCK ? cadence.paces().at(last) : cadence.seconds());
    }

    /** Returns the number of seasons between two times. */
    double between(double from, double to) {
        return from < to ? until(to) - until(from) : 0;
    }

    private double until(double time) {
        double whole = Math.floor((time - opens) / year);
        return whole + Math.min(1, (time - opens - whole * year) / length);
    }

    /** Returns the number of seasons that were observed between two times. */
    double observed(double from, double to) {
        return series.segments().stream()
                .mapToDouble(part -> between(
                        Math.max(from, (double) series.epochSecond(part.from())), Math.min(to, end(series, part))))
                .sum();
    }
}

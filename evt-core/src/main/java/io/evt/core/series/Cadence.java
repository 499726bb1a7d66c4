package io.evt.core.series;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * How a dated record was sampled, judged from its times. It decides what is a hole and how much time was observed.
 *
 * @param step the spacing: in seconds for {@link Kind#CLOCK}, in months for {@link Kind#MONTHS}; for {@link Kind#EVENTS}, the
 *     seconds in a year or a month if they are dated no more closely than that, and otherwise 0
 */
record Cadence(Cadence.Kind kind, long step) {
    static final long DAY = 86_400;
    static final double YEAR = 365.25 * DAY;
    static final Cadence EVENTS = new Cadence(Kind.EVENTS, 0);

    /** The longest closures of markets, such as the lunar new year, are shorter than this. */
    static final long LONGEST_HOLIDAY = 14 * DAY;

    private static final int GAPS_SAMPLED = 20_000;
    private static final double REGULAR_SHARE = 0.7;

    enum Kind {
        /** A fixed number of seconds apart, such as hourly, daily or weekly. */
        CLOCK,
        /** A fixed number of calendar months apart. */
        MONTHS,
        /** Daily, with weekends and holidays closed. */
        TRADING_DAYS,
        /** Whenever something happened, as with insurance claims. Such a record has no holes. */
        EVENTS
    }

    static Cadence of(long[] times) {
        if (times.length < 2) {
            return EVENTS;
        }
        // An odd stride that is no multiple of 5 or 7 does not lock on to one day of the week.
        long stride = times.length / GAPS_SAMPLED / 70 * 70L + (times.length > GAPS_SAMPLED ? 11 : 1);
        long[] gaps = LongStream.iterate(1, i -> i < times.length, i -> i + stride)
                .map(i -> times[(int) i] - times[(int) i - 1])
                .sorted()
                .toArray();
        long median = gaps[(gaps.length - 1) / 2];
        if (median == 0 || gaps[gaps.length / 20] == 0) {
            return events(times);
        }
        if (median == DAY && closesWeekly(times)) {
            return new Cadence(Kind.TRADING_DAYS, DAY);
        }
        long months = Math.round(median * 12 / YEAR);
        if (months >= 1 && Math.abs(median - months * YEAR / 12) <= 3.5 * DAY && median % (7 * DAY) != 0) {
            return regular(gaps, median, 5 * DAY) ? new Cadence(Kind.MONTHS, months) : irregular(times, median);
        }
        return regular(gaps, median, median / 20) ? new Cadence(Kind.CLOCK, median) : irregular(times, median);
    }

    /** Annual maxima often carry the day on which they fell: irregular gaps, but one value a year. */
    private static Cadence irregular(long[] times, long medianGap) {
        boolean oneAYear = Math.abs(medianGap / YEAR - 1) < 0.3
                && IntStream.range(2, times.length).allMatch(i -> times[i] - times[i - 2] > 0.95 * YEAR);
        return oneAYear && times.length >= 5 ? new Cadence(Kind.MONTHS, 12) : events(times);
    }

    private static Cadence events(long[] times) {
        LongFunction<LocalDate> date = time -> LocalDate.ofEpochDay(Math.floorDiv(time, DAY));
        if (!Arrays.stream(times)
                .allMatch(time -> time % DAY == 0 && date.apply(time).getDayOfMonth() == 1)) {
            return EVENTS;
        }
        boolean byYear = Arrays.stream(times).allMatch(time -> date.apply(time).getDayOfYear() == 1);
        return new Cadence(Kind.EVENTS, (long) (byYear ? YEAR : YEAR / 12));
    }

    private static boolean regular(long[] gaps, long step, long slack) {
        return Arrays.stream(gaps).filter(gap -> Math.abs(gap - step) <= slack).count() >= REGULAR_SHARE * gaps.length;
    }

    private static boolean closesWeekly(long[] times) {
        int[] byWeekday = new int[7];
        for (long time : times) {
            byWeekday[Math.floorMod(Math.floorDiv(time, DAY), 7)]++;
        }
        Arrays.sort(byWeekday);
        return times.length >= 10 && byWeekday[0] < 0.5 * byWeekday[6] && byWeekday[6] - byWeekday[0] > 1;
    }

    /** Returns the usual time between two values, in seconds; for events, the time that one date stands for. */
    double seconds() {
        return kind == Kind.MONTHS ? step * YEAR / 12 : step;
    }

    /** Returns how many steps are missing between two successive values. */
    private long stepsMissed(long gap) {
        return switch (kind) {
            case EVENTS -> 0;
            case TRADING_DAYS -> gap > LONGEST_HOLIDAY ? gap / DAY * 5 / 7 - 1 : 0;
            case CLOCK, MONTHS -> gap == step ? 0 : Math.max(0, Math.round(gap / seconds()) - 1);
        };
    }

    List<Series.Segment> segments(long[] times) {
        List<Series.Segment> segments = new ArrayList<>();
        int from = 0;
        long position = 0;
        for (int i = 1; i <= times.length; i++) {
            long missed = i < times.length ? stepsMissed(times[i] - times[i - 1]) : 1;
            if (missed > 0) {
                segments.add(new Series.Segment(from, i, position));
                position += i - from + missed;
                from = i;
            }
        }
        return List.copyOf(segments);
    }

    double years(long[] times, List<Series.Segment> segments) {
        if (kind == Kind.CLOCK || kind == Kind.MONTHS) {
            return times.length * seconds() / YEAR;
        }
        double span = 0;
        for (Series.Segment segment : segments) {
            span += (double) (times[segment.to() - 1] - times[segment.from()]);
        }
        if (kind == Kind.EVENTS && step > 0) {
            return (span + step) / YEAR;
        }
        // The spans hold one gap fewer than they hold values.
        return span * times.length / Math.max(1, times.length - segments.size()) / YEAR;
    }
}

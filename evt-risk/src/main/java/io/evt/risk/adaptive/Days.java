package io.evt.risk.adaptive;

import io.evt.core.series.Series;
import java.util.Arrays;

/** The calendar day of each value of a daily series, and of those to come. Any other series has no days. */
final class Days {
    static final int WEEK = 7;

    /** A weekday that has come so often in the last weeks is expected again. */
    private static final int FEWEST_OPENINGS = 3;

    private static final int RECENT = 60;

    /** Counted from the first value's. */
    private final int[] known;

    private final boolean[] open = new boolean[WEEK];

    private Days(int[] known) {
        this.known = known;
        int[] openings = new int[WEEK];
        for (int t = Math.max(0, known.length - RECENT); t < known.length; t++) {
            open[known[t] % WEEK] |= ++openings[known[t] % WEEK] >= FEWEST_OPENINGS;
        }
    }

    static Days of(Series series) {
        int[] days = new int[series.isDated() ? series.size() : 0];
        long first = days.length == 0 ? 0 : series.time(0).toLocalDate().toEpochDay();
        int successive = 0;
        for (int t = 1; t < days.length; t++) {
            days[t] = (int) (series.time(t).toLocalDate().toEpochDay() - first);
            successive += days[t] == days[t - 1] + 1 ? 1 : 0;
        }
        return new Days(2 * successive > days.length ? days : new int[0]);
    }

    boolean exist() {
        return known.length > 0;
    }

    /** Returns the days of the values, and then of so many more. Holidays to come are not known. Without days, all are 0. */
    int[] extended(int size, int steps) {
        int[] days = Arrays.copyOf(known, size + steps);
        for (int t = size; t < days.length && exist(); t++) {
            days[t] = days[t - 1] + 1;
            while (!open[days[t] % WEEK]) {
                days[t]++;
            }
        }
        return days;
    }
}

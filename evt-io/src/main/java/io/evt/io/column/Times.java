package io.evt.io.column;

import io.evt.core.result.SettingException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;

/** Local clock times as microseconds since 1970-01-01T00:00, which is fine enough to order ticks. No time zone is involved. */
public final class Times {
    public static final long SECOND = 1_000_000;
    public static final long HOUR = 3600 * SECOND;
    public static final long DAY = 24 * HOUR;

    private Times() {}

    public static long of(LocalDate date) {
        return date.toEpochDay() * DAY;
    }

    public static long of(LocalDateTime moment) {
        return of(moment.toLocalDate()) + moment.toLocalTime().toNanoOfDay() / 1000;
    }

    /** Returns the whole seconds, in which a series counts. */
    public static long seconds(long time) {
        return Math.floorDiv(time, SECOND);
    }

    public static String format(long time) {
        LocalDateTime moment =
                LocalDateTime.ofEpochSecond(seconds(time), 1000 * (int) Math.floorMod(time, SECOND), ZoneOffset.UTC);
        return time % DAY == 0 ? moment.toLocalDate().toString() : moment.toString();
    }

    /** Returns the first moment of a year, month, day or time written in ISO form. */
    public static long startOf(String text) {
        return bound(text, 0);
    }

    /** Returns the last moment of a year, month, day or time written in ISO form. */
    public static long endOf(String text) {
        return bound(text, 1) - 1;
    }

    private static long bound(String text, int periodsLater) {
        try {
            return switch (text.length()) {
                case 4 -> of(Year.parse(text).plusYears(periodsLater).atDay(1));
                case 7 -> of(YearMonth.parse(text).plusMonths(periodsLater).atDay(1));
                case 10 -> of(LocalDate.parse(text).plusDays(periodsLater));
                default ->
                    of(LocalDateTime.parse(text.replace(' ', 'T'))) + periodsLater * (text.contains(".") ? 1 : SECOND);
            };
        } catch (DateTimeException e) {
            throw new SettingException("'%{value}' is not a date. Write it as 2007-10-31, 2007-10 or 2007.", text);
        }
    }
}

package io.evt.app.input;

import io.evt.core.result.SettingException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;

/** Local clock times as seconds since 1970-01-01T00:00. No time zone is involved. */
public final class Times {
    static final long DAY = 86_400;

    private Times() {}

    static long of(LocalDate date) {
        return date.toEpochDay() * DAY;
    }

    static String format(long time) {
        LocalDateTime moment = LocalDateTime.ofEpochSecond(time, 0, ZoneOffset.UTC);
        return time % DAY == 0 ? moment.toLocalDate().toString() : moment.toString();
    }

    /** Returns the first second of a year, month, day or time written in ISO form. */
    public static long startOf(String text) {
        return bound(text, 0);
    }

    /** Returns the last second of a year, month, day or time written in ISO form. */
    public static long endOf(String text) {
        return bound(text, 1) - 1;
    }

    private static long bound(String text, int periodsLater) {
        try {
            return switch (text.length()) {
                case 4 -> of(Year.parse(text).plusYears(periodsLater).atDay(1));
                case 7 -> of(YearMonth.parse(text).plusMonths(periodsLater).atDay(1));
                case 10 -> of(LocalDate.parse(text).plusDays(periodsLater));
                default -> LocalDateTime.parse(text.replace(' ', 'T')).toEpochSecond(ZoneOffset.UTC) + periodsLater;
            };
        } catch (DateTimeException e) {
            throw new SettingException("'%s' is not a date. Write it as 2007-10-31, 2007-10 or 2007.", text);
        }
    }
}

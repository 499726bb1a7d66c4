package io.evt.io.date;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a time of day, such as {@code 13:30}, {@code 1:30:15 PM} or {@code 02:00+01:00}. */
public final class ClockText {
    private static final String ZONE =
            "\\h?(?:(?<utc>z|utc|gmt)|[ecmp][sd]t|ces?t)?(?:(?<sign>[+-])(?<zoneHours>\\d\\d):?(?<zoneMinutes>\\d\\d)?)?";
    private static final String SECONDS = "(?<second>\\d\\d)(?:[.,](?<fraction>\\d+))?";

    /** With colons. */
    static final String FULL = "(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::" + SECONDS + ")?\\h?(?<half>[ap]m)?" + ZONE;

    /** Without them, or the hour alone. Only what stands before it can show this to be a time. */
    static final String BARE = "(?<hour>\\d\\d)(?::?(?<minute>\\d\\d)(?:" + SECONDS + ")?)?\\h?(?<half>[ap]m)?" + ZONE;

    private static final Pattern ALONE = Pattern.compile(FULL, Pattern.CASE_INSENSITIVE);

    private ClockText() {}

    public static boolean matches(String text) {
        return ALONE.matcher(text).matches();
    }

    /** Returns the time since midnight, or {@link Times#UNREADABLE}. */
    public static long read(String text, ZoneShift shift) {
        Matcher parts = ALONE.matcher(text);
        return parts.matches() ? of(parts, shift) : Times.UNREADABLE;
    }

    static long of(Matcher parts, ZoneShift shift) {
        int hour = number(parts, "hour");
        String half = parts.group("half");
        hour = half == null ? hour : hour > 12 ? -1 : hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
        long clock = Times.ofClock(hour, number(parts, "minute"), number(parts, "second"));
        if (clock == Times.UNREADABLE) {
            return clock;
        }
        String fraction = parts.group("fraction");
        long offset = ("-".equals(parts.group("sign")) ? -60L : 60L)
                * (60 * number(parts, "zoneHours") + number(parts, "zoneMinutes"));
        return clock
                + (fraction == null ? 0 : Long.parseLong((fraction + "00000").substring(0, 6)))
                + shift.of(offset, parts.group("sign") != null || parts.group("utc") != null);
    }

    private static int number(Matcher parts, String name) {
        String digits = parts.group(name);
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}

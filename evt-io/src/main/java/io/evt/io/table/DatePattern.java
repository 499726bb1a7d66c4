package io.evt.io.table;

import io.evt.core.result.SettingException;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the pattern of dates that a user gave, in the notations of Java, of strftime and of spreadsheets. */
final class DatePattern {
    private DatePattern() {}

    /** Returns the formatter; null if there is no pattern, or only the order of day and month. */
    static @Nullable DateTimeFormatter formatter(@Nullable String given) {
        if (given == null || given.matches("(?i)dmy|mdy")) {
            return null;
        }
        String pattern = given;
        Map<String, String> percentCodes = Map.of(
                "%Y",
                "yyyy", "%y", "yy", "%m", "M", "%d", "d", "%b", "MMM", "%B", "MMMM", "%H", "H", "%M", "mm", "%S", "ss");
        for (Map.Entry<String, String> code : percentCodes.entrySet()) {
            pattern = pattern.replace(code.getKey(), code.getValue());
        }
        // Without a clock, DD/MM/YYYY and dd/mm/yyyy can only mean a date.
        pattern = (pattern.contains(":") ? pattern : pattern.replace('m', 'M').replace('D', 'd')).replace('Y', 'y');
        pattern =
                pattern.matches(".*[/. -].*") ? pattern.replaceAll("(?<![dM])(?:(d)d|(M)M)(?![dM])", "$1$2") : pattern;
        try {
            DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
            String[] around = pattern.split("(?<!y)yy(?!y)", 2);
            builder.appendPattern(around[0].replace('y', 'u'));
            if (around.length == 2) {
                builder.appendValueReduced(ChronoField.YEAR, 2, 2, 1950).appendPattern(around[1]);
            }
            return builder.toFormatter(Locale.ENGLISH).withResolverStyle(ResolverStyle.STRICT);
        } catch (IllegalArgumentException e) {
            throw new SettingException(
                    "The format of dates must be dmy, mdy or a pattern such as dd/MM/yyyy, but is '%{value}'.", given);
        }
    }
}

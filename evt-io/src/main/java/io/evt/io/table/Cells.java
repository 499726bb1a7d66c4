package io.evt.io.table;

import java.util.Locale;
import java.util.Set;

/** What a cell could be, before its column has been understood. */
final class Cells {
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "nan", "null", ".");

    private Cells() {}

    static boolean isMissing(String text) {
        return MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    static boolean isNumber(String text) {
        return !Double.isNaN(DecimalMark.POINT.parse(text)) || !Double.isNaN(DecimalMark.COMMA.parse(text));
    }

    /** Returns whether the text is a date that is not also a number, as a bare year is. */
    static boolean isDate(String text) {
        return DateReader.couldRead(text) && !isNumber(text);
    }

    static boolean isData(String text) {
        return isNumber(text) || DateReader.couldRead(text);
    }

    /** Returns text short enough for a message. */
    static String shown(String text) {
        return text.length() <= 60 ? text : text.substring(0, 57) + "...";
    }
}

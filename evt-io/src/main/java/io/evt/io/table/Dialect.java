package io.evt.io.table;

import io.evt.core.result.SettingException;
import io.evt.io.row.DecimalMark;
import io.evt.io.row.TextRows;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user said of how a file is written. Whatever is null is worked out from the file.
 *
 * @param missing marks of a missing value, besides the usual ones
 * @param dateFormat dmy, mdy or a pattern
 */
public record Dialect(
        @Nullable String sheet,
        @Nullable Character delimiter,
        @Nullable DecimalMark decimal,
        @Nullable String dateFormat,
        List<String> missing) {

    /** Leaves everything to be worked out from the file. */
    public static final Dialect UNKNOWN = new Dialect(null, null, null, null, List.of());

    /** Returns the delimiter that a word or a single character names. */
    public static char delimiter(String name) {
        Character known = Map.of(
                        "comma",
                        ',',
                        "semicolon",
                        ';',
                        "tab",
                        '\t',
                        "\\t",
                        '\t',
                        "space",
                        TextRows.SPACES,
                        "none",
                        TextRows.NONE)
                .get(name);
        if (known == null && (name.length() != 1 || "\"\r\n#".contains(name))) {
            throw new SettingException(
                    "The delimiter must be comma, semicolon, tab, space, none or one character, but is '%{value}'.",
                    name);
        }
        return known == null ? name.charAt(0) : known;
    }
}

package io.evt.core.series;

import io.evt.core.result.Require;
import io.evt.core.result.SettingException;
import java.io.Serializable;

/**
 * What is remembered of years that have no value: none of them passed a level.
 *
 * @param first the first such year. A water year has the number of the calendar year in which it ends.
 * @param last the last, or any later one for "until the record ends"
 * @since 0.2.0
 */
public record QuietYears(double level, int first, int last) implements Serializable {
    private static final int EARLIEST = -100_000;

    /** Checks the level and the years. */
    public QuietYears {
        Require.finite("level", level);
        if (first < EARLIEST || first > last) {
            throw new SettingException("Quiet years cannot run from %{first} to %{last}.", first, last);
        }
    }

    /** Returns the statement that nothing else has passed a level since a year. */
    public static QuietYears since(double level, int year) {
        return new QuietYears(level, year, Integer.MAX_VALUE);
    }
}

package io.evt.app.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which parts of a table to read. A column is named by its header or by its position, counted from 1.
 *
 * @param column the measurement; null to go by the mode
 * @param time the dates; null to pick the obvious ones, and "none" to ignore them
 * @param by the column that separates the series of a long table, if any
 * @param extras further numeric columns, such as covariates
 * @param returns whether a column of returns is wanted, and not one of prices
 */
public record Selection(
        Selection.Mode mode,
        @Nullable String column,
        @Nullable String time,
        @Nullable String by,
        List<String> extras,
        boolean returns) {

    /** What to take when no column is named. */
    public enum Mode {
        /** The one measurement that is obviously the series. */
        OBVIOUS,
        /** Every measurement, each as a series. */
        EACH_COLUMN,
        /** The first measurement as the series, and the others as its extras. */
        WHOLE_ROWS
    }

    /** Returns the selection of several values from each row: those listed in {@code column}, or else all. */
    public Selection asRows() {
        if (column == null) {
            return new Selection(Mode.WHOLE_ROWS, null, time, by, List.of(), returns);
        }
        List<String> names = List.of(column.split(",", -1));
        return new Selection(Mode.OBVIOUS, names.get(0), time, by, names.subList(1, names.size()), returns);
    }
}

package io.evt.app.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which parts of a table to read. A column is named by its header or by its position, counted from 1.
 *
 * @param column the measurement; null to pick the obvious one
 * @param time the dates; null to pick the obvious ones
 * @param extras further numeric columns, such as covariates
 * @param wholeRows whether the first measurement is the series and all the others are its extras
 */
public record Selection(@Nullable String column, @Nullable String time, List<String> extras, boolean wholeRows) {

    /** Returns the selection of several values from each row: those listed in {@code column}, or else all. */
    public Selection asRows() {
        if (column == null) {
            return new Selection(null, time, List.of(), true);
        }
        List<String> names = List.of(column.split(",", -1));
        return new Selection(names.get(0), time, names.subList(1, names.size()), false);
    }
}

package io.evt.io.table;

import io.evt.io.column.ColumnNames;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One column of a table.
 *
 * @param name its header, or else its position, counted from 1
 * @param cells the sampled cells that are not missing
 */
record TableColumn(int index, String name, TableColumn.Kind kind, List<String> cells) {

    enum Kind {
        DATE,
        NUMBER,
        TEXT,
        /** Missing in every sampled row. */
        BLANK
    }

    String key() {
        return ColumnNames.keyOf(name);
    }

    boolean isUnnamed() {
        return name.equals(Integer.toString(index + 1));
    }

    /** Returns whether the cells only number the rows, from 0 or 1. */
    boolean counts() {
        return kind == Kind.NUMBER
                && cells.size() > 2
                && cells.get(0).matches("[01]")
                && IntStream.range(0, cells.size())
                        .allMatch(i -> cells.get(i).equals(Integer.toString(Integer.parseInt(cells.get(0)) + i)));
    }
}

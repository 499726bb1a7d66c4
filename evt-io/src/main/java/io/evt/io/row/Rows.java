package io.evt.io.row;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A table whose rows can be visited, more than once. */
public interface Rows {
    int SAMPLE_ROWS = 600;
    int SAMPLE_CELLS = 30_000;

    /** Passes each row to a visitor, for as long as it returns true. */
    void visit(Predicate<Row> visitor) throws IOException;

    /** Returns the first rows that are not empty. */
    default List<Row.Copy> sample() throws IOException {
        List<Row.Copy> sample = new ArrayList<>();
        int[] cells = {0};
        visit(row -> {
            if (row.width() > 0 && row.omission() == null) {
                Row.Copy copy = row.copy();
                sample.add(copy);
                cells[0] += copy.comment() ? 0 : Math.max(SAMPLE_CELLS / SAMPLE_ROWS, row.width());
            }
            return (cells[0] < SAMPLE_CELLS || sample.size() < 12) && sample.size() < SAMPLE_CELLS;
        });
        return sample;
    }
}

package io.evt.app.analysis;

import io.evt.core.result.Estimate;
import io.evt.core.result.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;

/**
 * A column of a table together with the standard error and the interval in the columns after it. Each is given by its
 * position, which is −1 for a part that the table lacks.
 */
public record EstimateColumn(String name, int value, int error, int lower, int upper) {
    private static final List<String> PARTS = List.of("se", "lower", "upper");

    /** Returns the columns that stand for themselves. The first is the key of the rows, and has no parts. */
    public static List<EstimateColumn> of(Table table) {
        List<String> names = table.columns();
        List<EstimateColumn> columns = new ArrayList<>();
        for (int next = 0; next < names.size(); ) {
            int own = next++;
            int[] parts = {-1, -1, -1};
            for (; own > 0 && next < names.size() && part(names.get(own), names.get(next)) >= 0; next++) {
                parts[part(names.get(own), names.get(next))] = next;
            }
            columns.add(new EstimateColumn(names.get(own), own, parts[0], parts[1], parts[2]));
        }
        return columns;
    }

    static EstimateColumn named(Table table, String name) {
        return of(table).stream()
                .filter(column -> column.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Returns which part of its owner a column holds, as {@code lower} or {@code esLower} does; −1 if none. */
    private static int part(String owner, String column) {
        String suffix =
                column.startsWith(owner) ? column.substring(owner.length()).toLowerCase(Locale.ROOT) : "";
        return Math.max(PARTS.indexOf(column), PARTS.indexOf(suffix));
    }

    /** Returns the estimate in one row, with NaN for whatever is absent or no number. */
    public Estimate in(List<Object> row) {
        IntToDoubleFunction cell =
                i -> i >= 0 && row.get(i) instanceof Number number ? number.doubleValue() : Double.NaN;
        return new Estimate(
                cell.applyAsDouble(value),
                cell.applyAsDouble(error),
                cell.applyAsDouble(lower),
                cell.applyAsDouble(upper));
    }
}

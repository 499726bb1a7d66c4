package io.evt.app.output;

import io.evt.app.analysis.Outcome;
import io.evt.core.result.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that one command found, in the order of the input.
 *
 * @param headline the name of the value or table by which methods are compared
 * @param details whether the long tables are shown
 * @param table the one table to show in place of everything else, if any
 */
public record Document(
        String command,
        String headline,
        List<Outcome> outcomes,
        boolean details,
        @Nullable String table) {

    /** Returns the tables of an outcome that are to be shown. */
    Map<String, Table> tables(Outcome outcome) {
        Map<String, Table> tables = new LinkedHashMap<>(outcome.result().tables());
        if (details) {
            tables.putAll(outcome.result().details());
        }
        tables.keySet().removeIf(name -> table != null && !name.equals(table));
        return tables;
    }

    /** Returns the tables of one name one under the other, after columns that say whose each row is. */
    public static Table stack(List<Outcome> outcomes, String name, boolean withSeries) {
        Set<String> columns = new LinkedHashSet<>();
        outcomes.forEach(outcome -> outcome.result().table(name).ifPresent(table -> columns.addAll(table.columns())));
        Stream<String> owners = withSeries ? Stream.of("series", "method") : Stream.of("method");
        Table.Builder stacked =
                Table.withColumns(Stream.concat(owners, columns.stream()).toArray(String[]::new));
        for (Outcome outcome : outcomes) {
            outcome.result().table(name).ifPresent(table -> {
                for (List<Object> row : table.rows()) {
                    List<Object> cells = new ArrayList<>(
                            withSeries ? List.of(outcome.series(), outcome.method()) : List.of(outcome.method()));
                    columns.forEach(column -> cells.add(
                            table.columns().contains(column)
                                    ? row.get(table.columns().indexOf(column))
                                    : Double.NaN));
                    stacked.row(cells.toArray());
                }
            });
        }
        return stacked.build();
    }
}

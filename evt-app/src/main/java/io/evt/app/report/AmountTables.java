package io.evt.app.report;

import io.evt.app.analysis.EstimateColumn;
import io.evt.app.analysis.Figures;
import io.evt.app.analysis.Wording;
import io.evt.app.input.Subject;
import io.evt.app.output.Grid;
import io.evt.app.output.Headings;
import io.evt.core.result.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The tables that a reader acts on: their amounts have units, and each interval stands beside its value. */
final class AmountTables {

    private static final Map<String, String> RETURN_LEVELS = Map.of("period", "years", "value", "level (95% interval)");

    private AmountTables() {}

    /** Returns a table with the named columns as amounts, and any VaR level as a percentage. */
    static Grid of(Table table, Subject subject, String... amounts) {
        Wording wording = new Wording(subject);
        List<EstimateColumn> columns = EstimateColumn.of(table);
        List<List<String>> rows = new ArrayList<>();
        rows.add(columns.stream()
                .map(column -> RETURN_LEVELS.getOrDefault(column.name(), Headings.of(column.name())))
                .toList());
        for (List<Object> row : table.rows()) {
            Function<EstimateColumn, String> cell = column -> {
                if (List.of(amounts).contains(column.name())) {
                    return Double.isNaN(column.in(row).value()) ? "-" : wording.amount(column.in(row));
                }
                return column.name().equals("level")
                        ? Figures.percent(column.in(row).value())
                        : Figures.cell(row.get(column.value()));
            };
            rows.add(columns.stream().map(cell).toList());
        }
        return new Grid(rows);
    }
}

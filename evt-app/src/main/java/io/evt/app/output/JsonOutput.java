package io.evt.app.output;

import io.evt.app.analysis.Outcome;
import io.evt.app.analysis.Reading;
import io.evt.core.result.Result;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The one JSON shape of every analysis. */
public final class JsonOutput {
    /** The version of the shape. Names may be added without changing it. */
    public static final int SCHEMA = 1;

    private JsonOutput() {}

    public static void write(Document document, PrintWriter out) {
        List<Map<String, Object>> results = document.outcomes().stream()
                .map(outcome -> result(document, outcome))
                .toList();
        Json.print(Json.object("schema", SCHEMA, "command", document.command(), "results", results), out);
    }

    private static Map<String, Object> result(Document document, Outcome outcome) {
        Result result = outcome.result();
        Map<String, Object> values = new LinkedHashMap<>();
        result.values()
                .forEach((name, estimate) -> values.put(
                        name,
                        Json.object(
                                "value",
                                estimate.value(),
                                "se",
                                estimate.standardError(),
                                "lower",
                                estimate.lower(),
                                "upper",
                                estimate.upper())));
        Map<String, Object> tables = new LinkedHashMap<>();
        document.tables(outcome)
                .forEach((name, table) -> tables.put(
                        name,
                        table.rows().stream()
                                .map(row -> row(table.columns(), row))
                                .toList()));
        return Json.object(
                "series", outcome.series(),
                "method", outcome.method(),
                "status", Result.spelling(result.status()),
                "input", outcome.input(),
                "settings", result.settings(),
                "values", values,
                "tables", tables,
                "warnings",
                        result.warnings().stream()
                                .map(warning -> Json.object("code", warning.code(), "message", warning.message()))
                                .toList(),
                "readings", outcome.readings().stream().map(Reading::text).toList());
    }

    private static Map<String, Object> row(List<String> columns, List<Object> cells) {
        Map<String, Object> row = new LinkedHashMap<>();
        for (int i = 0; i < cells.size(); i++) {
            row.put(columns.get(i), cells.get(i));
        }
        return row;
    }
}

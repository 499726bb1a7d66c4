package io.evt.spark;

import io.evt.app.analysis.Defaults;
import io.evt.app.analysis.Outcome;
import io.evt.app.analysis.RiskTasks;
import io.evt.app.analysis.Task;
import io.evt.app.input.Orientation;
import io.evt.app.input.Preparation;
import io.evt.app.input.RawSeries;
import io.evt.app.input.Times;
import io.evt.app.output.CsvOutput;
import io.evt.app.output.Document;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Table;
import io.evt.core.series.Threshold;
import io.evt.risk.forecast.RiskQuestions;
import io.evt.spi.Catalog;
import io.evt.spi.Settings;
import io.evt.spi.Target;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** What an executor does with the rows of one key. It holds only plain values, so that it can be sent there. */
record SeriesJob(
        Target target,
        String id,
        Orientation.Kind kind,
        boolean lower,
        double quantile,
        long seed,
        Map<String, String> parameters)
        implements Serializable {
    static final StructType SCHEMA = StructType.fromDDL(
            "series string, method string, status string, n double, quantity string, at string, value double, se double, lower double, upper double, warnings string, error string");

    private static final Catalog CATALOG = Catalog.load();

    Task task() {
        Catalog.Entry entry = CATALOG.find(target, id);
        Settings settings = Settings.withDefaults().withSeed(seed);
        settings = Double.isNaN(quantile) ? settings : settings.withThreshold(Threshold.quantile(quantile));
        for (Map.Entry<String, String> parameter : parameters.entrySet()) {
            settings = settings.with(parameter.getKey(), parameter.getValue());
        }
        settings = settings.checkedAgainst(entry.method().parameters());
        return target == Target.VALUE_AT_RISK
                ? RiskTasks.forecast(
                        entry,
                        settings,
                        subject -> RiskQuestions.at(Defaults.LEVELS.stream()
                                .mapToDouble(level -> level)
                                .toArray()),
                        1,
                        0)
                : Task.estimate(entry, settings);
    }

    /** Takes rows of the key, the time, the value, and the value's text if it is no number. */
    List<Row> run(String name, String column, boolean dated, Iterator<Row> rows) {
        List<Row> all = new ArrayList<>();
        rows.forEachRemaining(all::add);
        Outcome outcome;
        try {
            outcome = task().run(Preparation.ofAllRows(new Orientation(kind, lower))
                    .apply(() -> series(name, column, dated, all)));
        } catch (AnalysisException e) {
            outcome = Outcome.unprepared(name, id, e.toWarning());
        }
        Table tidy = CsvOutput.tidy(new Document(
                "", target == Target.VALUE_AT_RISK ? "risk" : target.valueName(), List.of(outcome), false, null));
        return tidy.rows().stream()
                .map(cells -> RowFactory.create(IntStream.range(0, cells.size())
                        .mapToObj(i ->
                                cell(cells.get(i), SCHEMA.fields()[i].dataType().equals(DataTypes.DoubleType)))
                        .toArray()))
                .toList();
    }

    private static @Nullable Object cell(Object cell, boolean numeric) {
        if (numeric) {
            return cell instanceof Number number && !Double.isNaN(number.doubleValue()) ? number.doubleValue() : null;
        }
        return cell.equals("") ? null : cell.toString();
    }

    private static RawSeries series(String name, String column, boolean dated, List<Row> rows) {
        if (rows.stream().anyMatch(row -> row.isNullAt(1))) {
            throw new AnalysisException("bad-date", "A row has no readable time. Correct it, or filter it out.");
        }
        rows.stream()
                .filter(row -> !row.isNullAt(3) && !row.getString(3).isBlank())
                .map(row -> row.getString(3))
                .min(String::compareTo)
                .ifPresent(text -> {
                    throw new AnalysisException(
                            "not-a-number",
                            "Column %s: '%s' is not a number. Correct it, or make it null.",
                            column,
                            text);
                });
        ToDoubleFunction<Row> value = row -> row.isNullAt(2) ? Double.NaN : row.getDouble(2);
        Comparator<Row> byTime = dated
                ? Comparator.comparing(row -> row.getString(1))
                : Comparator.comparingDouble(row -> row.getDouble(1));
        rows.sort(byTime.thenComparingDouble(value));
        long[] times = dated
                ? rows.stream()
                        .mapToLong(row -> Times.startOf(row.getString(1)))
                        .toArray()
                : null;
        return new RawSeries(
                name, column, rows.stream().mapToDouble(value).toArray(), times, row -> row + 1, Map.of(), null);
    }
}

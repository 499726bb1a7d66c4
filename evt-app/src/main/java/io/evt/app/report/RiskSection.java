package io.evt.app.report;

import io.evt.acd.duration.LogAcd;
import io.evt.app.analysis.Defaults;
import io.evt.app.analysis.Figures;
import io.evt.app.analysis.Outcome;
import io.evt.app.analysis.PointProcessTasks;
import io.evt.app.analysis.RiskTasks;
import io.evt.app.analysis.Task;
import io.evt.app.input.Subject;
import io.evt.app.output.Document;
import io.evt.core.result.Table;
import io.evt.core.series.Series;
import io.evt.risk.forecast.RiskQuestions;
import io.evt.spi.Settings;
import io.evt.spi.Target;
import java.util.List;
import java.util.stream.IntStream;

/** Tomorrow's VaR and ES by every model, and the rate of exceedances. */
final class RiskSection {
    private static final String TITLE = "Tomorrow's risk";
    private static final int RECENT = 250;

    private RiskSection() {}

    static Section of(Request request) {
        if (!request.isFinancial()) {
            return Section.leftOut(TITLE, "value at risk is for the losses of a position (--prices or --returns).");
        }
        Section section = new Section(TITLE);
        Subject subject = request.subject();
        Settings settings = request.settings().withThreshold(request.episodeThreshold());
        List<Outcome> outcomes = request.runAll(
                Target.VALUE_AT_RISK,
                Defaults.WINDOW,
                entry -> RiskTasks.forecast(entry, settings, unused -> RiskQuestions.at(request.levels()), 1, 0));
        section.lead(outcomes.get(0));
        List<Outcome> usable = section.useAll(outcomes);
        if (usable.isEmpty()) {
            return section;
        }
        Table risk = usable.get(0).result().table("risk").orElseThrow();
        section.say(
                "The value at risk (VaR) at 99% is exceeded with a chance of 1%, and the expected shortfall (ES) is the mean when it is. Each model is fitted to the last "
                        + Math.min(Defaults.WINDOW, subject.series().size()) + " values, as in its backtest.");
        section.table("At each level, from " + usable.get(0).method(), AmountTables.of(risk, subject, "var", "es"));
        section.table(
                "By each model",
                AmountTables.of(atOneLevel(Document.stack(usable, "risk", false)), subject, "var", "es"));
        section.chart(recent(subject, risk));
        section.use(new Task("acd", unused -> PointProcessTasks.acd(LogAcd.LINEAR, subject, settings)).run(subject))
                .ifPresent(fit -> DurationCharts.addTo(section, fit, subject));
        return section;
    }

    /** Returns the rows of the level that is shown when there is room for only one. */
    static Table atOneLevel(Table table) {
        double[] levels = table.numbers("level");
        double shown = levels[Defaults.mainLevelIndex(levels)];
        Table.Builder kept = Table.withColumns(table.columns().toArray(String[]::new));
        IntStream.range(0, levels.length)
                .filter(row -> levels[row] == shown)
                .forEach(row -> kept.row(table.rows().get(row).toArray()));
        return kept.build();
    }

    private static Chart recent(Subject subject, Table risk) {
        Series series = subject.series();
        int[] recent = IntStream.range(Math.max(0, series.size() - RECENT), series.size())
                .toArray();
        Chart chart = Trace.alongTime(
                        series,
                        "Tomorrow's VaR against the recent past",
                        "Each dashed line is tomorrow's VaR at one level.")
                .y(Trace.scale(subject))
                .add(Chart.Mark.TRACE, "Series", Trace.x(series, recent), Trace.y(subject, recent));
        IntStream.range(0, risk.rows().size())
                .forEach(row -> chart.level(
                        Figures.percent(risk.numbers("level")[row]),
                        risk.numbers("var")[row],
                        Trace.x(series, recent)));
        return chart;
    }
}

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
import io.evt.app.output.Grid;
import io.evt.core.result.Table;
import io.evt.core.series.Series;
import io.evt.risk.forecast.Forecasters;
import io.evt.risk.forecast.RiskQuestions;
import io.evt.spi.Settings;
import io.evt.spi.Target;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Tomorrow's VaR and ES by every model, and the rate of exceedances. */
final class RiskSection {
    private static final String TITLE = "Tomorrow's risk";
    private static final int RECENT = 250;

    private RiskSection() {}

    static Section of(Report.Request request) {
        if (!request.isFinancial()) {
            return Section.leftOut(TITLE, "value at risk is for the losses of a position (--prices or --returns).");
        }
        Section section = new Section(TITLE);
        Subject subject = request.subject();
        Settings settings =
                request.settings().withThreshold(request.settings().threshold().orElse(Forecasters.DEFAULT_THRESHOLD));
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
        section.say("Each model is fitted to the last "
                + Math.min(Defaults.WINDOW, subject.series().size()) + " values, as in its backtest.");
        section.table(
                "Value at risk and expected shortfall, from " + usable.get(0).method(), Grid.of(risk));
        section.table("By each model", Grid.of(atOneLevel(Document.stack(usable, "risk", false))));
        section.chart(recent(subject, risk));
        section.use(new Task("acd", unused -> PointProcessTasks.acd(LogAcd.LINEAR, subject, settings)).run(subject))
                .ifPresent(fit -> {
                    section.chart(fit, "intensities", table -> intensity(subject.series(), table));
                    section.chart(
                            fit,
                            "residualQuantiles",
                            table -> Diagnostics.quantiles(
                                    "Log-ACD residuals",
                                    "If the model has caught the clustering, the rescaled gaps are exponential and lie on the line.",
                                    "Residual",
                                    table));
                    section.chart(
                            fit,
                            "residualAutocorrelation",
                            table -> new Chart(
                                            "Log-ACD residuals: autocorrelation",
                                            "Points outside the band are clustering that the model has missed.")
                                    .x("Lag", Chart.Axis.WHOLE)
                                    .y("Autocorrelation", Chart.Axis.LINEAR)
                                    .add(
                                            Chart.Mark.BAND,
                                            "If independent",
                                            table.numbers("lag"),
                                            Arrays.stream(table.numbers("band"))
                                                    .map(band -> -band)
                                                    .toArray(),
                                            table.numbers("band"))
                                    .add(Chart.Mark.POINTS, "Observed", table, "lag", "autocorrelation"));
                });
        return section;
    }

    /** Returns the level to show when there is room for only one. */
    static double mainLevel(double[] levels) {
        return Arrays.stream(levels).filter(level -> level == 0.99).findFirst().orElse(levels[levels.length - 1]);
    }

    static Table atOneLevel(Table table) {
        double[] levels = table.numbers("level");
        Table.Builder kept = Table.withColumns(table.columns().toArray(String[]::new));
        IntStream.range(0, levels.length)
                .filter(row -> levels[row] == mainLevel(levels))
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
                .y(Trace.label(subject), Chart.Axis.LINEAR)
                .add(Chart.Mark.TRACE, "Series", Trace.x(series, recent), Trace.y(subject, recent));
        IntStream.range(0, risk.rows().size())
                .forEach(row -> chart.level(
                        Figures.percent(risk.numbers("level")[row]),
                        risk.numbers("var")[row],
                        Trace.x(series, recent)));
        return chart;
    }

    private static Chart intensity(Series series, Table table) {
        double[] x = Trace.x(series, table);
        double[] y = table.numbers("intensity");
        int[] shown = Trace.thin(y.length, i -> y[i]);
        return Trace.alongTime(
                        series,
                        "Log-ACD intensity",
                        "The expected number of exceedances a step; it jumps during an episode.")
                .y("Intensity", Chart.Axis.LINEAR)
                .add(Chart.Mark.LINE, "Intensity", Trace.pick(x, shown), Trace.pick(y, shown));
    }
}

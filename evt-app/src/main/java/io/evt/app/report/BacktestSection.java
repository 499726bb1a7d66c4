package io.evt.app.report;

import io.evt.analysis.Report;
import io.evt.analysis.wording.Figures;
import io.evt.app.output.SideBySide;
import io.evt.core.outcome.Outcome;
import io.evt.core.result.Columns;
import io.evt.core.result.DetailKeys;
import io.evt.core.result.Keys;
import io.evt.core.result.Remedy;
import io.evt.core.result.Table;
import io.evt.core.series.Series;
import io.evt.core.subject.Subject;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** How the default VaR model has held, and the ranking of all the models. */
final class BacktestSection {
    private static final String TITLE = "Whether the forecasts have held";

    private BacktestSection() {}

    static SectionView of(Report report, Function<Remedy, String> remedies) {
        SectionView section = new SectionView(TITLE, report.backtest(), remedies);
        Subject subject = report.subject();
        SectionView.usable(report.backtest().lead()).ifPresent(result -> {
            section.say(
                    "Each forecast was made from the " + report.window()
                            + " values before it. A level fails if its violations are too many or too few (p Kupiec) or come in bunches (p cond. cov.), judged by a p-value under 0.05. A small p ES means that the ES was too low.");
            section.table("The tests of the default model", AmountTables.of(result.get(Keys.BACKTEST), subject));
            section.chart(result, DetailKeys.FORECASTS, table -> violations(subject, RiskSection.atOneLevel(table)));
        });
        List<Outcome> usable = SectionView.usable(report.backtest().compared());
        if (usable.size() > 1) {
            section.table(
                    "All the models over the last "
                            + Figures.of(
                                    usable.get(0).result().get(Keys.BACKTEST).numbers(Columns.FORECASTS)[0])
                            + " forecasts, by their quantile loss relative to the best",
                    SideBySide.ofTables(usable, Keys.RANKING.name()));
        }
        return section;
    }

    private static Chart violations(Subject subject, Table days) {
        Series series = subject.series();
        double[] x = Trace.x(
                series,
                IntStream.range(series.size() - days.rows().size(), series.size())
                        .toArray());
        List<Object> violated = days.cells(Columns.VIOLATION);
        int[] marked = IntStream.range(0, x.length)
                .filter(day -> violated.get(day).equals(true))
                .toArray();
        String name = Figures.percent(days.numbers(Columns.LEVEL)[0]) + " VaR";
        return Trace.alongTime(
                        series,
                        "The " + name + " against what happened",
                        "Triangles are violations; they should be as rare as the level says, and scattered.")
                .wide()
                .y(Trace.scale(subject))
                .add(Chart.Mark.TRACE, "Series", x, days.numbers(Columns.LOSS))
                .add(Chart.Mark.LINE, name, x, days.numbers(Columns.VAR))
                .add(
                        Chart.Mark.ALERTS,
                        "Violations",
                        Trace.pick(x, marked),
                        Trace.pick(days.numbers(Columns.LOSS), marked));
    }
}

package io.evt.app.report;

import io.evt.app.analysis.Defaults;
import io.evt.app.analysis.Figures;
import io.evt.app.analysis.Outcome;
import io.evt.app.analysis.RiskTasks;
import io.evt.app.input.Subject;
import io.evt.app.output.TextOutput;
import io.evt.core.result.Table;
import io.evt.core.series.Series;
import io.evt.risk.backtest.Backtest;
import io.evt.spi.Target;
import java.util.List;
import java.util.stream.IntStream;

/** How the default VaR model has held, and the ranking of all the models. */
final class BacktestSection {
    private static final String TITLE = "Whether the forecasts have held";
    private static final int FEWEST_DAYS = 100;

    /** The most forecasts of the default model, and of each model in the ranking; {@code evt backtest} has no limit. */
    private static final int MOST_DAYS = 5000;

    private static final int RANKED_DAYS = 1000;

    private BacktestSection() {}

    static Section of(Request request) {
        Series series = request.subject().series();
        if (!request.isFinancial() || series.size() < Defaults.WINDOW + FEWEST_DAYS) {
            return Section.leftOut(
                    TITLE,
                    request.isFinancial()
                            ? "a backtest needs at least " + (Defaults.WINDOW + FEWEST_DAYS) + " returns."
                            : "there is no value at risk to backtest.");
        }
        Section section = new Section(TITLE);
        Backtest backtest = Backtest.withDefaults()
                .withLevels(request.levels())
                .withSeed(request.settings().seed());
        Subject tested = request.subject().last(Defaults.WINDOW + MOST_DAYS);
        section.lead(RiskTasks.backtest(
                                request.methods(Target.VALUE_AT_RISK).get(0), request.settings(), backtest, days -> {})
                        .run(tested))
                .ifPresent(result -> {
                    section.say(
                            "Each forecast was made from the " + Defaults.WINDOW
                                    + " values before it. A level fails if its violations are too many or too few (p Kupiec) or come in bunches (p cond. cov.), judged by a p-value under 0.05. A small p ES means that the ES was too low.");
                    result.table("backtest")
                            .ifPresent(table ->
                                    section.table("The tests of the default model", AmountTables.of(table, tested)));
                    section.chart(result, "forecasts", table -> violations(request, RiskSection.atOneLevel(table)));
                });
        List<Outcome> ranked = RiskTasks.ranked(request.runAll(
                Target.VALUE_AT_RISK,
                Defaults.WINDOW + RANKED_DAYS,
                entry -> RiskTasks.backtest(entry, request.settings().withDetails(false), backtest, days -> {})));
        List<Outcome> usable = section.useAll(ranked);
        if (usable.size() > 1) {
            section.table(
                    "All the models over the last " + Math.min(RANKED_DAYS, backtest.forecasts(series))
                            + " forecasts, by their quantile loss relative to the best",
                    TextOutput.comparison(usable, "ranking"));
        }
        return section;
    }

    private static Chart violations(Request request, Table days) {
        Series series = request.subject().series();
        double[] x = Trace.x(
                series,
                IntStream.range(series.size() - days.rows().size(), series.size())
                        .toArray());
        List<Object> violated = days.column("violation");
        int[] marked = IntStream.range(0, x.length)
                .filter(day -> violated.get(day).equals(true))
                .toArray();
        String name = Figures.percent(days.numbers("level")[0]) + " VaR";
        return Trace.alongTime(
                        series,
                        "The " + name + " against what happened",
                        "Triangles are violations; they should be as rare as the level says, and scattered.")
                .wide()
                .y(Trace.scale(request.subject()))
                .add(Chart.Mark.TRACE, "Series", x, days.numbers("loss"))
                .add(Chart.Mark.LINE, name, x, days.numbers("var"))
                .add(Chart.Mark.ALERTS, "Violations", Trace.pick(x, marked), Trace.pick(days.numbers("loss"), marked));
    }
}

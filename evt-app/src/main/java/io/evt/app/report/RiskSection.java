package io.evt.app.report;

import io.evt.app.analysis.Figures;
import io.evt.app.analysis.Outcome;
import io.evt.app.analysis.RiskTasks;
import io.evt.app.output.TextOutput;
import io.evt.core.resampling.Bootstrap;
import io.evt.core.result.Table;
import io.evt.core.series.Series;
import io.evt.risk.forecast.RiskQuestions;
import io.evt.spi.Target;
import java.util.List;
import java.util.stream.IntStream;

/** Tomorrow's VaR and ES by every model. */
final class RiskSection {
    private static final int RECENT = 250;

    private RiskSection() {}

    static Section of(Report.Request request) {
        Section section = new Section("Tomorrow's risk");
        List<Outcome> outcomes = request.runAll(
                Target.VALUE_AT_RISK,
                entry -> RiskTasks.forecast(
                        entry,
                        request.settings(),
                        subject -> RiskQuestions.at(request.levels()),
                        1,
                        Bootstrap.withDefaults()));
        section.headline(outcomes.get(0));
        List<Outcome> usable = outcomes.stream()
                .filter(outcome -> section.use(outcome).isPresent())
                .toList();
        if (usable.isEmpty()) {
            return section;
        }
        section.table("Value at risk and expected shortfall by each model", TextOutput.comparison(usable, "risk"));
        Series series = request.subject().series();
        int[] recent = IntStream.range(Math.max(0, series.size() - RECENT), series.size())
                .toArray();
        Chart chart = Trace.alongTime(
                        series,
                        "Tomorrow's VaR against the recent past",
                        "Each dashed line is tomorrow's VaR at one level, from "
                                + usable.get(0).method() + ".")
                .wide()
                .y(Trace.label(request.subject()), Chart.Axis.LINEAR)
                .add(Chart.Mark.TRACE, "Series", Trace.x(series, recent), Trace.y(request.subject(), recent));
        Table risk = usable.get(0).result().table("risk").orElseThrow();
        for (int row = 0; row < risk.rows().size(); row++) {
            chart.level(
                    "VaR " + Figures.percent(risk.numbers("level")[row]),
                    risk.numbers("var")[row],
                    Trace.x(series, recent));
        }
        section.chart(chart);
        return section;
    }
}

package io.evt.app.report;

import io.evt.analysis.Report;
import io.evt.app.output.SideBySide;
import io.evt.core.outcome.Outcome;
import io.evt.core.result.Columns;
import io.evt.core.result.DetailKeys;
import io.evt.core.result.Keys;
import io.evt.core.result.Remedy;
import io.evt.core.result.Table;
import java.util.List;
import java.util.function.Function;

/** The shape of the tail by every method, against k. */
final class TailSection {
    private static final String TITLE = "The tail's shape by each method";

    private TailSection() {}

    static SectionView of(Report report, Function<Remedy, String> remedies) {
        SectionView section = new SectionView(TITLE, report.tail(), remedies);
        List<Outcome> usable = SectionView.usable(report.tail().compared());
        if (usable.isEmpty()) {
            return section;
        }
        section.say(
                "A shape above 0 is a heavy tail, and one below 0 a bounded tail. Each method chooses its own number of extremes, so they differ"
                        + (report.tail().lead().isPresent()
                                ? "; the findings quote the first."
                                : "; the findings quote the fit behind the return levels."));
        section.table("The shape ξ", SideBySide.ofValues(usable, Keys.SHAPE));
        usable.forEach(
                outcome -> section.chart(outcome.result(), DetailKeys.SHAPE_PATH, table -> path(outcome, table)));
        return section;
    }

    static Chart path(Outcome outcome, Table table) {
        double shape = outcome.result().get(Keys.SHAPE).value();
        return new Chart(
                        "ξ against k: " + outcome.method(),
                        "Trust a stretch where the line is level: few values make it noisy, and many biased.")
                .small()
                .x("Number of extremes k", Chart.Axis.LOG)
                .y("Shape ξ", Chart.Axis.LINEAR)
                .around(shape, 0.7)
                .band(table, Columns.K, Columns.SHAPE)
                .add(Chart.Mark.LINE, "Shape", table, Columns.K, Columns.SHAPE)
                .level("Estimate", shape, table.numbers(Columns.K));
    }
}

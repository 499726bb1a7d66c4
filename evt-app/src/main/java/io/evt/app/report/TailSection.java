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
    private static final String TITLE = "How heavy the tail is";
    static final String ABOUT_PATHS =
            "Trust a stretch where the line is level: few values make it noisy, and many biased.";

    private TailSection() {}

    static SectionView of(Report report, Function<Remedy, String> remedies) {
        SectionView section = new SectionView(TITLE, report.tail(), remedies);
        List<Outcome> usable = SectionView.usable(report.tail().compared());
        if (usable.isEmpty()) {
            return section;
        }
        section.say(
                "The shape ξ says how fast ever larger values become rare. Above 0 the tail is heavy (the Fréchet type), at 0 exponential (Gumbel), and below 0 bounded (Weibull). Each method chooses its own number of extremes, so they differ"
                        + (report.tail().lead().isPresent()
                                ? "; the findings quote the first."
                                : "; the findings quote the fit behind the return levels."));
        section.compare(
                "The shape by each method",
                "Methods that disagree by more than their intervals mean that the tail has not settled.",
                new Chart.Scale("Shape ξ", "", Chart.Axis.LINEAR),
                usable,
                result -> result.get(Keys.SHAPE));
        SectionView.usable(report.series().supporting())
                .ifPresent(result -> SeriesSection.addMeanExcess(section, result, report.subject()));
        SectionView paths = section.fold("Each method's figure, and how it changes with the number of extremes");
        paths.say(ABOUT_PATHS);
        paths.table("The shape ξ", SideBySide.ofValues(usable, Keys.SHAPE));
        usable.forEach(
                outcome -> paths.chart(outcome.result(), DetailKeys.SHAPE_PATH, table -> path(outcome, table, "")));
        return section;
    }

    static Chart path(Outcome outcome, Table table, String caption) {
        double shape = outcome.result().get(Keys.SHAPE).value();
        return new Chart("ξ against k: " + outcome.method(), caption)
                .small()
                .x("Number of extremes k", Chart.Axis.LOG)
                .y("Shape ξ", Chart.Axis.LINEAR)
                .around(shape, 0.7)
                .band(table, Columns.K, Columns.SHAPE)
                .add(Chart.Mark.LINE, "Shape", table, Columns.K, Columns.SHAPE)
                .level("Estimate", shape, table.numbers(Columns.K));
    }
}

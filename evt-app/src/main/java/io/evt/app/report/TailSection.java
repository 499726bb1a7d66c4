package io.evt.app.report;

import io.evt.app.analysis.Outcome;
import io.evt.app.output.TextOutput;
import io.evt.spi.Target;
import java.util.List;

/** The shape of the tail by every method, against k and the threshold. */
final class TailSection {
    private static final String TITLE = "How heavy the tail is";

    private TailSection() {}

    static Section of(Report.Request request) {
        if (request.isAnnual()) {
            return Section.leftOut(
                    TITLE, "annual extremes are too few for a threshold, so their shape comes from the GEV fit below.");
        }
        Section section = new Section(TITLE);
        List<Outcome> outcomes = request.estimateAll(Target.TAIL_SHAPE);
        // Where return levels are given, the first screen has the shape on which they rest, and not a second one.
        if (request.isFinancial()) {
            section.lead(outcomes.get(0));
        }
        List<Outcome> usable = section.useAll(outcomes);
        if (usable.isEmpty()) {
            return section;
        }
        section.say(
                "Each method chooses its own number of extremes. A shape above 0 is a heavy tail, and one below 0 a bounded tail.");
        section.table("The shape ξ by each method", TextOutput.comparison(usable, "shape"));
        for (Outcome outcome : usable) {
            section.chart(
                    outcome.result(),
                    "path",
                    table -> !table.columns().containsAll(List.of("k", "shape", "lower", "upper"))
                            ? null
                            : new Chart(
                                            "Shape against k: " + outcome.method(),
                                            "Trust a stretch where the line is level: few values make it noisy, and many biased.")
                                    .small()
                                    .x("Number of extremes k", Chart.Axis.LOG)
                                    .y("Shape ξ", Chart.Axis.LINEAR)
                                    .around(outcome.result().value("shape").value(), 0.7)
                                    .band(table, "k")
                                    .add(Chart.Mark.LINE, "Shape", table, "k", "shape")
                                    .level(
                                            "Estimate",
                                            outcome.result().value("shape").value(),
                                            table.numbers("k")));
        }
        return section;
    }
}

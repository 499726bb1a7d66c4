package io.evt.app.report;

import io.evt.app.analysis.Outcome;
import io.evt.app.output.TextOutput;
import io.evt.core.result.Table;
import io.evt.core.result.Warning;
import io.evt.spi.Target;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The shape of the tail by every method, against k. */
final class TailSection {
    private static final String TITLE = "The tail's shape by each method";
    private static final Warning CLUSTERED = Warning.of(
            "clustered-peaks",
            "The interval of the tail's shape takes the extremes as independent. They cluster, so take it as too narrow.");

    private TailSection() {}

    static Section of(Request request) {
        if (request.isAnnual()) {
            return Section.leftOut(
                    TITLE, "annual extremes are too few for a threshold, so their shape comes from the GEV fit.");
        }
        Section section = new Section(TITLE);
        List<Outcome> outcomes = new ArrayList<>(request.estimateAll(Target.TAIL_SHAPE));
        // Where return levels are given, the first screen has the shape on which they rest, and not a second one.
        if (request.isFinancial()) {
            if (request.plainlyClusters()) {
                outcomes.set(0, outcomes.get(0).withWarning(CLUSTERED));
            }
            section.lead(outcomes.get(0));
        }
        List<Outcome> usable = section.useAll(outcomes);
        if (usable.isEmpty()) {
            return section;
        }
        section.say(
                "A shape above 0 is a heavy tail, and one below 0 a bounded tail. Each method chooses its own number of extremes, so they differ"
                        + (request.isFinancial()
                                ? "; the findings quote the first."
                                : "; the findings quote the fit behind the return levels."));
        section.table("The shape ξ", TextOutput.comparison(usable, "shape"));
        usable.forEach(outcome -> section.chart(outcome.result(), "path", table -> path(outcome, table)));
        return section;
    }

    /** Returns null for a plugin's path that has other columns. */
    private static @Nullable Chart path(Outcome outcome, Table table) {
        if (!table.columns().containsAll(List.of("k", "shape", "lower", "upper"))) {
            return null;
        }
        double shape = outcome.result().value("shape").value();
        return new Chart(
                        "ξ against k: " + outcome.method(),
                        "Trust a stretch where the line is level: few values make it noisy, and many biased.")
                .small()
                .x("Number of extremes k", Chart.Axis.LOG)
                .y("Shape ξ", Chart.Axis.LINEAR)
                .around(shape, 0.7)
                .band(table, "k")
                .add(Chart.Mark.LINE, "Shape", table, "k", "shape")
                .level("Estimate", shape, table.numbers("k"));
    }
}

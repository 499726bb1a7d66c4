package io.evt.app.report;

import io.evt.app.analysis.ClusterTask;
import io.evt.app.analysis.Defaults;
import io.evt.app.analysis.Figures;
import io.evt.app.analysis.Outcome;
import io.evt.app.analysis.Wording;
import io.evt.app.input.Subject;
import io.evt.app.output.Grid;
import io.evt.core.result.Result;
import io.evt.core.result.Table;
import java.util.List;

/** What a whole cluster of extremes amounts to. */
final class EpisodeSection {
    private static final String TITLE = "What an episode amounts to";

    private EpisodeSection() {}

    static Section of(Request request) {
        Subject subject = request.subject();
        if (request.isAnnual()) {
            return Section.leftOut(TITLE, "annual extremes form no episodes.");
        }
        if (subject.orientation().isMinima()) {
            return Section.leftOut(TITLE, "sums of low values have no meaning as a cost.");
        }
        if (!request.isFinancial() && !request.plainlyClusters()) {
            return Section.leftOut(TITLE, "the extremes do not plainly cluster, so an episode is a single value.");
        }
        Section section = new Section(TITLE);
        Outcome episodes = new ClusterTask(request.settings(), null, Defaults.WINDOW, false)
                .task()
                .run(subject);
        section.lead(episodes).ifPresent(result -> {
            section.say(definition(result));
            section.table("The mean episode", measures(result, new Wording(subject)));
            result.table("worstClusters")
                    .ifPresent(table -> section.table(
                            "The worst episodes",
                            AmountTables.of(table, subject, "peak", "sum", "positiveSum", "exceedanceSum")));
            section.table(
                    "Their backtest, with each window's own threshold: a small p means that later episodes were worse, or differently spread",
                    result,
                    "clusterBacktest");
            section.chart(result, "history", table -> history(subject, table));
        });
        return section;
    }

    private static String definition(Result result) {
        return "An episode runs from one exceedance of the threshold to the last that follows with at most %s steps between any two. There are %s, with %s exceedances each on average; the extremal index is estimated further out in the tail, and may imply another number."
                .formatted(
                        result.settings().get("run"),
                        Figures.of(result.value("clusters").value()),
                        Figures.of(1 / result.value("theta").value(), 2));
    }

    private static Grid measures(Result result, Wording wording) {
        return new Grid(List.of(
                List.of("measure", "amount"),
                List.of("M1: all its values", wording.amount(result.value("m1"))),
                List.of("M2: its positive values", wording.amount(result.value("m2"))),
                List.of("M3: its exceedances", wording.amount(result.value("m3"))),
                List.of("M4: the mean exceedance over θ, which equals M3", wording.amount(result.value("m4"))),
                List.of("One exceedance alone", wording.amount(result.value("meanExceedance")))));
    }

    private static Chart history(Subject subject, Table table) {
        String caption = "Each point rests on the " + Defaults.WINDOW
                + " values before it; a jump is one long episode entering or leaving.";
        double[] x = Trace.x(subject.series(), table);
        return Trace.alongTime(subject.series(), "M1 to M4 on rolling windows", caption)
                .wide()
                .y(Trace.scale(subject))
                .add(Chart.Mark.DASHED, "M1", x, table.numbers("m1"))
                .add(Chart.Mark.DASHED, "M2", x, table.numbers("m2"))
                .add(Chart.Mark.LINE, "M3 and M4", x, table.numbers("m3"));
    }
}

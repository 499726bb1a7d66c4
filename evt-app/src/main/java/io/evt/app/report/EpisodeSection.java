package io.evt.app.report;

import io.evt.app.analysis.ClusterTask;
import io.evt.app.analysis.Defaults;
import io.evt.app.input.Subject;
import io.evt.app.output.Grid;
import io.evt.core.series.Exceedances;
import io.evt.estimators.theta.Clusters;
import io.evt.risk.forecast.Forecasters;
import java.util.Map;

/** What a whole cluster of extremes amounts to. */
final class EpisodeSection {
    private static final String TITLE = "What an episode amounts to";

    private EpisodeSection() {}

    static Section of(Report.Request request) {
        Subject subject = request.subject();
        if (request.isAnnual() || subject.orientation().isMinima()) {
            return Section.leftOut(
                    TITLE,
                    request.isAnnual()
                            ? "annual extremes form no episodes."
                            : "sums of low values have no meaning as a cost.");
        }
        if (!request.isFinancial()
                && Clusters.caution(Exceedances.of(
                                subject.series(), request.settings().threshold().orElse(Forecasters.DEFAULT_THRESHOLD)))
                        .isEmpty()) {
            return Section.leftOut(TITLE, "the extremes do not plainly cluster, so an episode is a single value.");
        }
        Section section = new Section(TITLE);
        section.lead(new ClusterTask(request.settings(), null, Defaults.WINDOW, false)
                        .task()
                        .run(subject))
                .ifPresent(result -> {
                    section.say(
                            "Over a cluster, M1 sums all the values, M2 the positive ones and M3 the exceedances. M4 is the mean exceedance over θ, which here equals M3.");
                    section.table("The cluster measures", Grid.ofValues(result));
                    section.table("The worst clusters", result, "worstClusters");
                    section.table(
                            "Their backtest; a small p means that later episodes were worse, or differently spread",
                            result,
                            "clusterBacktest");
                    section.chart(result, "history", table -> {
                        Chart chart = Trace.alongTime(
                                        subject.series(),
                                        "M1 to M4 on rolling windows",
                                        "Each point rests on the " + Defaults.WINDOW
                                                + " values before it; a jump is one long episode entering or leaving.")
                                .wide()
                                .y(Trace.label(subject), Chart.Axis.LINEAR);
                        Map.of("m1", "M1", "m2", "M2", "m3", "M3 and M4").entrySet().stream()
                                .sorted(Map.Entry.comparingByKey())
                                .forEach(line -> chart.add(
                                        line.getKey().equals("m3") ? Chart.Mark.LINE : Chart.Mark.DASHED,
                                        line.getValue(),
                                        Trace.x(subject.series(), table),
                                        table.numbers(line.getKey())));
                        return chart;
                    });
                });
        return section;
    }
}

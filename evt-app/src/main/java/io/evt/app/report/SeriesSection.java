package io.evt.app.report;

import io.evt.app.analysis.Defaults;
import io.evt.app.analysis.Exploring;
import io.evt.app.analysis.Figures;
import io.evt.app.input.Subject;
import io.evt.core.result.Table;
import io.evt.core.series.Exceedances;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.estimators.theta.Clusters;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The series with its clusters, and the exploratory charts. */
final class SeriesSection {
    private SeriesSection() {}

    static Section of(Report.Request request) {
        Section section = new Section("The series");
        section.chart(overview(request, section));
        String label = Trace.label(request.subject());
        section.use(Exploring.task(request.settings(), Defaults.WINDOW, 4).run(request.subject()))
                .ifPresent(result -> {
                    section.chart(
                            result,
                            "normalQuantiles",
                            table -> Diagnostics.quantiles(
                                    "Against the normal law",
                                    "Points that bend away from the line are a tail that a normal law would misjudge.",
                                    label,
                                    table));
                    section.chart(
                            result,
                            "meanExcessPath",
                            table -> new Chart(
                                            "Mean excess",
                                            "It rises towards the extremes for a heavy tail, is level for an exponential one and falls for a bounded one.")
                                    .x("Threshold", Chart.Axis.LINEAR)
                                    .y("Mean excess", Chart.Axis.LINEAR)
                                    .band(table, "threshold")
                                    .add(Chart.Mark.LINE, "Mean excess", table, "threshold", "meanExcess"));
                    section.chart(
                            result,
                            "recordPath",
                            table -> new Chart(
                                            "Records",
                                            "A count outside the band suggests a trend or strong dependence.")
                                    .x("Values so far", Chart.Axis.LOG)
                                    .y("Records so far", Chart.Axis.LINEAR)
                                    .band(table, "n")
                                    .add(Chart.Mark.LINE, "Observed", table, "n", "records")
                                    .add(Chart.Mark.DASHED, "If independent", table, "n", "expected"));
                    section.chart(result, "maximumToSumPath", SeriesSection::ratios);
                    section.chart(
                            result,
                            "rolling",
                            table -> Trace.alongTime(
                                            request.subject().series(),
                                            "Rolling θ and ξ",
                                            "Each point rests on the " + Defaults.WINDOW
                                                    + " values before it; wide swings mean that one figure does not describe the whole record.")
                                    .wide()
                                    .y("Estimate", Chart.Axis.LINEAR)
                                    .add(
                                            Chart.Mark.LINE,
                                            "Extremal index θ",
                                            Trace.x(request.subject().series(), table),
                                            table.numbers("theta"))
                                    .add(
                                            Chart.Mark.DASHED,
                                            "Shape ξ",
                                            Trace.x(request.subject().series(), table),
                                            table.numbers("shape")));
                });
        return section;
    }

    private static Chart overview(Report.Request request, Section section) {
        Subject subject = request.subject();
        Series series = subject.series();
        int[] shown = Trace.thin(series.size(), series::get);
        Exceedances exceedances =
                Exceedances.of(series, request.settings().threshold().orElse(Threshold.quantile(0.95)));
        if (request.isAnnual() || exceedances.count() < 2) {
            return Trace.alongTime(
                            series, "The series", "A drift up or down would make one law for all the years misleading.")
                    .wide()
                    .y(Trace.label(subject), Chart.Axis.LINEAR)
                    .add(Chart.Mark.LINE, "Series", Trace.x(series, shown), Trace.y(subject, shown));
        }
        Clusters clusters = Clusters.automatic(exceedances);
        double threshold = subject.orientation().convert(exceedances.threshold());
        section.say(exceedances.count() + " of the " + series.size() + " values lie "
                + subject.orientation().beyond() + " " + Figures.of(threshold) + ", in " + clusters.count()
                + " clusters.");
        Function<Exceedances, int[]> marked =
                points -> Arrays.stream(Trace.thin(points.count(), i -> series.get(points.index(i))))
                        .map(points::index)
                        .toArray();
        int[] all = marked.apply(exceedances);
        int[] peaks = marked.apply(clusters.peaks());
        return Trace.alongTime(
                        series,
                        "The series and its clusters",
                        "Dots are exceedances, and a triangle marks the peak of each cluster.")
                .wide()
                .y(Trace.label(subject), Chart.Axis.LINEAR)
                .add(Chart.Mark.TRACE, "Series", Trace.x(series, shown), Trace.y(subject, shown))
                .add(Chart.Mark.POINTS, "Exceedances", Trace.x(series, all), Trace.y(subject, all))
                .add(Chart.Mark.ALERTS, "Cluster peaks", Trace.x(series, peaks), Trace.y(subject, peaks))
                .level("Threshold", threshold, Trace.x(series, shown));
    }

    private static Chart ratios(Table table) {
        Chart chart = new Chart(
                        "Maximum over sum",
                        "If the line of a power does not settle towards 0, that moment may be infinite.")
                .x("Values so far", Chart.Axis.LINEAR)
                .y("Largest / sum of |x|^p", Chart.Axis.LINEAR);
        IntStream.rangeClosed(1, 4)
                .forEach(p ->
                        chart.add(p == 1 ? Chart.Mark.LINE : Chart.Mark.DASHED, "p = " + p, table, "n", "power" + p));
        return chart;
    }
}

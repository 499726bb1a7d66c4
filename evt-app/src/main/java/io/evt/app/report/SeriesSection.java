package io.evt.app.report;

import io.evt.app.analysis.Defaults;
import io.evt.app.analysis.Exploring;
import io.evt.app.analysis.Wording;
import io.evt.app.input.Subject;
import io.evt.core.result.Table;
import io.evt.core.series.Exceedances;
import io.evt.core.series.Series;
import io.evt.estimators.theta.Clusters;

/** The series with its clusters, and the exploratory charts. */
final class SeriesSection {
    private static final int RECORD_PARTS = 4;

    private SeriesSection() {}

    static Section of(Request request) {
        Section section = new Section("The series");
        Subject subject = request.subject();
        overview(request, section);
        section.use(Exploring.task(request.settings(), Defaults.WINDOW, RECORD_PARTS)
                        .run(subject))
                .ifPresent(result -> {
                    section.chart(
                            result,
                            "normalQuantiles",
                            table -> Diagnostics.quantiles(
                                    "Against the normal law",
                                    "Points that bend away from the line are a tail that a normal law would misjudge.",
                                    Trace.scale(subject),
                                    table));
                    section.chart(result, "meanExcessPath", table -> meanExcess(Trace.scale(subject), table));
                    section.chart(result, "recordPath", SeriesSection::records);
                    section.chart(result, "maximumToSumPath", SeriesSection::ratios);
                    section.chart(result, "rolling", table -> rolling(subject.series(), table));
                });
        return section;
    }

    private static void overview(Request request, Section section) {
        Subject subject = request.subject();
        Series series = subject.series();
        Exceedances exceedances = Exceedances.of(series, request.episodeThreshold());
        if (request.isAnnual() || exceedances.count() < 2) {
            int[] shown = Trace.thin(series.size(), series::get);
            section.chart(Trace.alongTime(
                            series, "The series", "A drift up or down would make one law for all the years misleading.")
                    .wide()
                    .y(Trace.scale(subject))
                    .add(Chart.Mark.LINE, "Series", Trace.x(series, shown), Trace.y(subject, shown)));
            return;
        }
        Clusters clusters = Clusters.automatic(exceedances);
        section.say("Of the %s values, %s lie %s %s, in %s clusters."
                .formatted(
                        series.size(),
                        exceedances.count(),
                        subject.orientation().beyond(),
                        new Wording(subject).amount(subject.orientation().convert(exceedances.threshold())),
                        clusters.count()));
        ClusterCharts charts = new ClusterCharts(subject, clusters);
        section.chart(charts.whole());
        section.chart(charts.aroundWorst());
    }

    private static Chart meanExcess(Chart.Scale data, Table table) {
        return new Chart(
                        "Mean excess",
                        "It rises towards the extremes for a heavy tail, is level for an exponential one and falls for a bounded one.")
                .x(data.of("Threshold"))
                .y(data.of("Mean excess"))
                .band(table, "threshold")
                .add(Chart.Mark.LINE, "Mean excess", table, "threshold", "meanExcess");
    }

    private static Chart records(Table table) {
        return new Chart("Records", "A count outside the band suggests a trend or strong dependence.")
                .x("Values so far", Chart.Axis.LOG)
                .y("Records so far", Chart.Axis.LINEAR)
                .band(table, "n")
                .add(Chart.Mark.LINE, "Observed", table, "n", "records")
                .add(Chart.Mark.DASHED, "If independent", table, "n", "expected");
    }

    private static Chart ratios(Table table) {
        Chart chart = new Chart(
                        "Maximum over sum",
                        "If the line of a power does not settle towards 0, that moment may be infinite.")
                .x("Values so far", Chart.Axis.LINEAR)
                .y("Largest / sum of |x|^p", Chart.Axis.LINEAR);
        for (int p = 1; p <= 4; p++) {
            chart.add(p == 1 ? Chart.Mark.LINE : Chart.Mark.DASHED, "p = " + p, table, "n", "power" + p);
        }
        return chart;
    }

    private static Chart rolling(Series series, Table table) {
        String caption = "Each point rests on the " + Defaults.WINDOW
                + " values before it; wide swings mean that one figure does not describe the whole record.";
        double[] x = Trace.x(series, table);
        return Trace.alongTime(series, "Rolling θ and ξ", caption)
                .wide()
                .y("Estimate", Chart.Axis.LINEAR)
                .add(Chart.Mark.LINE, "Extremal index θ", x, table.numbers("theta"))
                .add(Chart.Mark.DASHED, "Shape ξ", x, table.numbers("shape"));
    }
}

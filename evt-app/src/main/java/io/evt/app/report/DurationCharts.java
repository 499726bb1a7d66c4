package io.evt.app.report;

import io.evt.analysis.wording.Wording;
import io.evt.core.result.Columns;
import io.evt.core.result.DetailKeys;
import io.evt.core.result.Result;
import io.evt.core.result.Table;
import io.evt.core.subject.Subject;
import java.util.Arrays;

/** The charts of a log-ACD fit to the times between exceedances. */
final class DurationCharts {

    private DurationCharts() {}

    static void addTo(SectionView section, Result fit, Subject subject) {
        section.chart(fit, DetailKeys.INTENSITIES, table -> intensity(subject, table));
        section.chart(
                fit,
                DetailKeys.RESIDUAL_QUANTILES,
                table -> Diagnostics.quantiles(
                        "Log-ACD residuals",
                        "If the model has caught the clustering, the rescaled gaps are exponential and lie on the line.",
                        new Chart.Scale("Residual", "", Chart.Axis.LINEAR),
                        table));
        section.chart(fit, DetailKeys.RESIDUAL_AUTOCORRELATION, DurationCharts::autocorrelation);
    }

    private static Chart intensity(Subject subject, Table table) {
        double[] x = Trace.x(subject.series(), table);
        double[] y = table.numbers(Columns.INTENSITY);
        int[] shown = Trace.thin(y.length, i -> y[i]);
        return Trace.alongTime(
                        subject.series(),
                        "Log-ACD intensity",
                        "The rate at which the model expects exceedances; it jumps during an episode.")
                .y("Exceedances a " + new Wording(subject).step(), Chart.Axis.LINEAR)
                .add(Chart.Mark.LINE, "Intensity", Trace.pick(x, shown), Trace.pick(y, shown));
    }

    private static Chart autocorrelation(Table table) {
        double[] band = table.numbers(Columns.BAND);
        return new Chart(
                        "Log-ACD residuals: autocorrelation",
                        "Points well outside the band are clustering that the model has missed.")
                .x("Lag", Chart.Axis.WHOLE)
                .y("Autocorrelation", Chart.Axis.LINEAR)
                .add(
                        Chart.Mark.BAND,
                        "If independent",
                        table.numbers(Columns.LAG),
                        Arrays.stream(band).map(edge -> -edge).toArray(),
                        band)
                .add(Chart.Mark.POINTS, "Observed", table, Columns.LAG, Columns.AUTOCORRELATION);
    }
}

package io.evt.app.report;

import io.evt.app.analysis.Figures;
import io.evt.app.input.Subject;
import io.evt.core.series.Exceedances;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import java.util.Arrays;

/** The series with its exceedances. */
final class SeriesSection {
    private SeriesSection() {}

    static Section of(Report.Request request) {
        Subject subject = request.subject();
        Series series = subject.series();
        Exceedances exceedances =
                Exceedances.of(series, request.settings().threshold().orElse(Threshold.quantile(0.95)));
        int[] shown = Trace.thin(series.size(), series::get);
        int[] marked = Arrays.stream(Trace.thin(exceedances.count(), i -> series.get(exceedances.index(i))))
                .map(exceedances::index)
                .toArray();
        double threshold = subject.orientation().convert(exceedances.threshold());

        Section section = new Section("The series");
        section.say(exceedances.count() + " of the " + series.size() + " values lie "
                + subject.orientation().beyond() + " the threshold " + Figures.of(threshold) + ".");
        section.chart(Trace.alongTime(
                        series, "The series and its exceedances", "Marks that bunch in time are clusters of extremes.")
                .wide()
                .y(Trace.label(subject), Chart.Axis.LINEAR)
                .add(Chart.Mark.TRACE, "Series", Trace.x(series, shown), Trace.y(subject, shown))
                .add(Chart.Mark.POINTS, "Exceedances", Trace.x(series, marked), Trace.y(subject, marked))
                .level("Threshold", threshold, Trace.x(series, shown)));
        return section;
    }
}

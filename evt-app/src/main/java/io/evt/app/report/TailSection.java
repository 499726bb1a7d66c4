package io.evt.app.report;

import io.evt.app.analysis.Outcome;
import io.evt.app.analysis.Task;
import io.evt.app.output.Grid;
import io.evt.app.output.TextOutput;
import io.evt.estimators.fit.GpdFit;
import io.evt.estimators.fit.GpdFitter;
import io.evt.estimators.threshold.AutomaticThreshold;
import io.evt.spi.Settings;
import io.evt.spi.Target;
import java.util.List;

/** The shape of the tail, and the GPD fit. */
final class TailSection {
    private TailSection() {}

    static Section of(Report.Request request) {
        Section section = new Section("How heavy the tail is");
        Settings settings = request.settings();
        Outcome gpd = new Task("gpd", subject -> {
                    GpdFit fit = GpdFitter.withDefaults()
                            .fit(
                                    subject.series(),
                                    settings.threshold()
                                            .orElse(AutomaticThreshold.withDefaults()
                                                    .withSeed(settings.seed())));
                    return fit.toResult().toBuilder().include(fit.diagnostics()).build();
                })
                .run(request.subject());
        section.headline(gpd);
        section.use(gpd).ifPresent(result -> {
            String label = Trace.label(request.subject());
            section.table("The generalised Pareto (GPD) fit", Grid.ofValues(result));
            result.table("quantiles")
                    .ifPresent(table -> section.chart(new Chart(
                                    "GPD fit: quantiles",
                                    "Points near the line mean that the fitted law matches the exceedances; the last few always scatter.")
                            .x("Fitted quantile", Chart.Axis.LINEAR)
                            .y(label, Chart.Axis.LINEAR)
                            .add(Chart.Mark.POINTS, "Observed", table, "model", "observed")
                            .add(Chart.Mark.DASHED, "Perfect fit", table, "model", "model")));
            result.table("density")
                    .ifPresent(table ->
                            section.chart(new Chart("GPD fit: density", "The line should follow the tops of the bars.")
                                    .x(label, Chart.Axis.LINEAR)
                                    .y("Density", Chart.Axis.LINEAR)
                                    .add(Chart.Mark.BARS, "Observed", table, "value", "observed")
                                    .add(Chart.Mark.LINE, "Fitted", table, "value", "model")));
        });
        List<Outcome> usable = request.runAll(Target.TAIL_SHAPE, entry -> Task.estimate(entry, settings)).stream()
                .filter(outcome -> section.use(outcome).isPresent())
                .toList();
        if (!usable.isEmpty()) {
            section.table("The shape ξ by each method", TextOutput.comparison(usable, "shape"));
        }
        return section;
    }
}

package io.evt.app.report;

import io.evt.core.numeric.ChiSquared;
import io.evt.core.result.Estimate;
import io.evt.core.result.Result;
import io.evt.core.result.Table;
import java.util.Arrays;

/** The charts that check a fitted law. */
record Diagnostics(String law, Result fit, Chart.Scale data) {

    private static final double WIDEST_LINEAR = 200;

    static Chart quantiles(String title, String caption, Chart.Scale data, Table table) {
        return new Chart(title, caption)
                .x(data.of("Quantile of the model"))
                .y(data)
                .add(Chart.Mark.POINTS, "Observed", table, "model", "observed")
                .add(Chart.Mark.DASHED, "Perfect fit", table, "model", "model");
    }

    /** Adds each chart whose table the fit has. */
    void addTo(Section section) {
        section.chart(fit, "returnCurve", this::returnLevels);
        section.chart(fit, "levelProfile", this::profile);
        section.chart(
                fit,
                "quantiles",
                table -> quantiles(
                        law + " fit: quantiles (QQ)",
                        "Points near the line mean a good fit in the tail; the last few always scatter.",
                        data,
                        table));
        section.chart(fit, "quantiles", this::probabilities);
        section.chart(fit, "density", this::density);
        section.chart(fit, "thresholds", this::stability);
    }

    private Chart returnLevels(Table curve) {
        // In a heavy tail the band of the longest periods would flatten all the rest.
        double lowest = Arrays.stream(curve.numbers("lower")).min().orElseThrow();
        double highest = Arrays.stream(curve.numbers("upper")).max().orElseThrow();
        boolean logarithmic = data.axis() == Chart.Axis.LINEAR && lowest > 0 && highest > WIDEST_LINEAR * lowest;
        return new Chart(
                        law + ": return levels",
                        "The line is the level passed once in each period, on average, and the points should follow it.")
                .x("Return period (" + fit.settings().get("periodUnit") + ")", Chart.Axis.LOG)
                .y(data.label(), logarithmic ? Chart.Axis.LOG : data.axis())
                .band(curve, "period")
                .add(Chart.Mark.LINE, "Fitted", curve, "period", "value")
                .add(Chart.Mark.POINTS, "Observed", fit.table("returnPoints").orElseThrow(), "period", "observed");
    }

    private Chart profile(Table table) {
        double cutoff = ChiSquared.cutoff(Estimate.DEFAULT_CONFIDENCE);
        return new Chart(
                        law + ": profile likelihood of the 100-year level",
                        "The levels where the curve lies under the dashed line form the 95% interval.")
                .x(data)
                .y("Deviance", Chart.Axis.LINEAR)
                .add(Chart.Mark.LINE, "Profile", table, "level", "deviance")
                .level("95% cut-off", cutoff, table.numbers("level"));
    }

    private Chart probabilities(Table table) {
        return new Chart(
                        law + " fit: probabilities (PP)",
                        "Points near the line mean a good fit to the bulk of the extremes.")
                .x("Observed probability", Chart.Axis.LINEAR)
                .y("Fitted probability", Chart.Axis.LINEAR)
                .add(Chart.Mark.POINTS, "Observed", table, "probability", "modelProbability")
                .add(Chart.Mark.DASHED, "Perfect fit", table, "probability", "probability");
    }

    private Chart density(Table table) {
        return new Chart(law + " fit: density", "The line should follow the tops of the bars.")
                .x(data)
                .y("Density", Chart.Axis.LINEAR)
                .add(Chart.Mark.BARS, "Observed", table, "value", "observed")
                .add(Chart.Mark.LINE, "Fitted", table, "value", "model");
    }

    private Chart stability(Table table) {
        double threshold = fit.value("threshold").value();
        double shape = fit.value("shape").value();
        return new Chart("Threshold stability", "Beyond the chosen threshold, a level line should fit inside the band.")
                .x(data.of("Threshold"))
                .y("Shape ξ", Chart.Axis.LINEAR)
                .around(shape, 0.7)
                .band(table, "threshold")
                .add(Chart.Mark.LINE, "Shape", table, "threshold", "shape")
                .add(Chart.Mark.DASHED, "Chosen threshold", new double[] {threshold, threshold}, new double[] {
                    shape - 1, shape + 1
                });
    }
}

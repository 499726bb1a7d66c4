package io.evt.app.report;

import io.evt.core.result.Estimate;
import io.evt.core.result.Result;
import io.evt.core.result.Table;

/** The charts that check a fitted law. */
final class Diagnostics {
    private Diagnostics() {}

    static Chart quantiles(String title, String caption, String label, Table table) {
        return new Chart(title, caption)
                .x("Quantile of the model", Chart.Axis.LINEAR)
                .y(label, Chart.Axis.LINEAR)
                .add(Chart.Mark.POINTS, "Observed", table, "model", "observed")
                .add(Chart.Mark.DASHED, "Perfect fit", table, "model", "model");
    }

    static void ofFit(String law, Result fit, String label, Section section) {
        String unit = "years".equals(fit.settings().get("periodUnit")) ? "years" : "blocks";
        section.chart(
                fit,
                "returnCurve",
                curve -> new Chart(
                                law + ": return levels",
                                "The line is the level exceeded once in each period, on average; the points should stay within the band.")
                        .x("Return period (" + unit + ")", Chart.Axis.LOG)
                        .y(label, Chart.Axis.LINEAR)
                        .band(curve, "period")
                        .add(Chart.Mark.LINE, "Fitted", curve, "period", "value")
                        .add(
                                Chart.Mark.POINTS,
                                "Observed",
                                fit.table("returnPoints").orElseThrow(),
                                "period",
                                "observed"));
        section.chart(
                fit,
                "levelProfile",
                table -> new Chart(
                                law + ": profile likelihood of the 100-year level",
                                "The levels where the curve lies under the dashed line form the 95% interval.")
                        .x(label, Chart.Axis.LINEAR)
                        .y("Deviance", Chart.Axis.LINEAR)
                        .add(Chart.Mark.LINE, "Profile", table, "level", "deviance")
                        .level(
                                "95% cut-off",
                                Math.pow(
                                        Estimate.normal(0, 1, Estimate.DEFAULT_CONFIDENCE)
                                                .upper(),
                                        2),
                                table.numbers("level")));
        section.chart(
                fit,
                "quantiles",
                table -> quantiles(
                        law + " fit: quantiles",
                        "Points near the line mean a good fit in the tail; the last few always scatter.",
                        label,
                        table));
        section.chart(
                fit,
                "quantiles",
                table -> new Chart(
                                law + " fit: probabilities",
                                "Points near the line mean a good fit to the bulk of the extremes.")
                        .x("Observed probability", Chart.Axis.LINEAR)
                        .y("Fitted probability", Chart.Axis.LINEAR)
                        .add(Chart.Mark.POINTS, "Observed", table, "probability", "modelProbability")
                        .add(Chart.Mark.DASHED, "Perfect fit", table, "probability", "probability"));
        section.chart(
                fit,
                "density",
                table -> new Chart(law + " fit: density", "The line should follow the tops of the bars.")
                        .x(label, Chart.Axis.LINEAR)
                        .y("Density", Chart.Axis.LINEAR)
                        .add(Chart.Mark.BARS, "Observed", table, "value", "observed")
                        .add(Chart.Mark.LINE, "Fitted", table, "value", "model"));
    }
}

package io.evt.app.report;

import io.evt.core.result.Columns;
import io.evt.core.result.DetailKeys;
import io.evt.core.result.Estimate;
import io.evt.core.result.Keys;
import io.evt.core.result.Result;
import io.evt.core.result.Table;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The charts that check a fitted law. */
record Diagnostics(Result fit, Chart.Scale data) {

    private static final double WIDEST_LINEAR = 200;

    static Chart quantiles(String title, String caption, Chart.Scale data, Table table) {
        DoubleSummaryStatistics range = Arrays.stream(table.numbers(Columns.MODEL))
                .filter(Double::isFinite)
                .summaryStatistics();
        double[] ends = {range.getMin(), range.getMax()};
        return new Chart(title, caption)
                .x(data.of("Quantile of the model"))
                .y(data)
                .add(Chart.Mark.POINTS, "Observed", table, Columns.MODEL, Columns.OBSERVED)
                .add(Chart.Mark.DASHED, "Perfect fit", ends, ends);
    }

    /** Adds each chart whose table the fit has: the main ones to a section, and the rest to its details. */
    void addTo(SectionView section, SectionView details) {
        section.chart(fit, DetailKeys.RETURN_CURVE, this::returnLevels);
        section.chart(fit, DetailKeys.LEVEL_POSTERIOR, this::posterior);
        section.chart(fit, DetailKeys.QUANTILES, this::quantiles);
        details.chart(fit, DetailKeys.QUANTILES, this::probabilities);
        details.chart(fit, DetailKeys.DENSITY, this::density);
        details.chart(fit, DetailKeys.THRESHOLDS, this::stability);
    }

    Chart returnLevels(Table curve) {
        // In a heavy tail the band of the longest periods would flatten all the rest.
        List<Estimate> levels = curve.estimates(Columns.VALUE);
        double lowest = levels.stream().mapToDouble(Estimate::lower).min().orElseThrow();
        double highest = levels.stream().mapToDouble(Estimate::upper).max().orElseThrow();
        boolean logarithmic = data.axis() == Chart.Axis.LINEAR && lowest > 0 && highest > WIDEST_LINEAR * lowest;
        return new Chart(
                        "Return levels",
                        "The line is the return level of each period, and the points should follow it.")
                .role(Chart.Role.CURVE)
                .x("Return period (" + fit.get(Keys.PERIOD_UNIT) + ")", Chart.Axis.LOG)
                .y(data.label(), logarithmic ? Chart.Axis.LOG : data.axis())
                .band(curve, Columns.PERIOD, Columns.VALUE)
                .add(Chart.Mark.LINE, "Fitted", curve, Columns.PERIOD, Columns.VALUE)
                .add(
                        Chart.Mark.POINTS,
                        "Observed",
                        fit.get(DetailKeys.RETURN_POINTS),
                        Columns.PERIOD,
                        Columns.OBSERVED);
    }

    Chart quantiles(Table table) {
        return quantiles(
                "The fit against the record (QQ)",
                "Points near the line mean a good fit in the tail; the last few always scatter.",
                data,
                table);
    }

    private Chart posterior(Table table) {
        return new Chart(
                        "Where the 100-year level may lie",
                        "The height is the chance that the true level is less extreme than this one.")
                .x(data)
                .y("Posterior probability", Chart.Axis.LINEAR)
                .add(Chart.Mark.LINE, "Posterior", table, Columns.LEVEL, Columns.PROBABILITY);
    }

    private Chart probabilities(Table table) {
        return new Chart(
                        "Their probabilities (PP)", "Points near the line mean a good fit to the bulk of the extremes.")
                .x("Observed probability", Chart.Axis.LINEAR)
                .y("Fitted probability", Chart.Axis.LINEAR)
                .add(Chart.Mark.POINTS, "Observed", table, Columns.PROBABILITY, Columns.MODEL_PROBABILITY)
                .add(Chart.Mark.DASHED, "Perfect fit", table, Columns.PROBABILITY, Columns.PROBABILITY);
    }

    private Chart density(Table table) {
        return new Chart("Their density", "The line should follow the tops of the bars.")
                .x(data)
                .y("Density", Chart.Axis.LINEAR)
                .add(Chart.Mark.BARS, "Observed", table, Columns.VALUE, Columns.OBSERVED)
                .add(Chart.Mark.LINE, "Fitted", table, Columns.VALUE, Columns.MODEL);
    }

    Chart stability(Table table) {
        double threshold = fit.get(Keys.THRESHOLD).value();
        double shape = fit.get(Keys.SHAPE).value();
        return new Chart("Threshold stability", "Beyond the chosen threshold, a level line should fit inside the band.")
                .role(Chart.Role.STABILITY)
                .x(data.of("Threshold"))
                .y("Shape ξ", Chart.Axis.LINEAR)
                .around(shape, 0.7)
                .band(table, Columns.THRESHOLD, Columns.SHAPE)
                .add(Chart.Mark.LINE, "Shape", table, Columns.THRESHOLD, Columns.SHAPE)
                .add(Chart.Mark.DASHED, "Chosen threshold", new double[] {threshold, threshold}, new double[] {
                    shape - 1, shape + 1
                });
    }
}

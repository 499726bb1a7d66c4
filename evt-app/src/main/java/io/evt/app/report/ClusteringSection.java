package io.evt.app.report;

import io.evt.app.analysis.Outcome;
import io.evt.app.analysis.Wording;
import io.evt.app.output.Headings;
import io.evt.app.output.TextOutput;
import io.evt.core.result.Result;
import io.evt.core.result.Table;
import io.evt.spi.Target;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The extremal index by every method, with the charts of the max-spectrum. */
final class ClusteringSection {
    private static final String TITLE = "How the extremes cluster";

    /** So many solid lines can be told apart by their symbols; the rest are dashed. */
    private static final int LINE_SYMBOLS = 4;

    private ClusteringSection() {}

    static Section of(Request request) {
        if (request.isAnnual()) {
            return Section.leftOut(TITLE, "with one value a year there are no clusters to measure.");
        }
        Section section = new Section(TITLE);
        List<Outcome> outcomes = request.estimateAll(Target.EXTREMAL_INDEX);
        section.lead(outcomes.get(0));
        List<Outcome> usable = section.useAll(outcomes);
        if (!usable.isEmpty()) {
            section.say(
                    "The findings quote the first method. Most of the others depend on a threshold, a run or a block that the charts vary.");
            section.table("The extremal index θ by each method", TextOutput.comparison(usable, "theta"));
        }
        for (Outcome outcome : usable) {
            Result result = outcome.result();
            result.table("spectra").map(ClusteringSection::spectra).ifPresent(section::chart);
            result.table("scales").map(table -> boxes(table, result)).ifPresent(section::chart);
            result.table("kruskalWallis").map(ClusteringSection::heatMap).ifPresent(section::chart);
        }
        byThreshold(usable).ifPresent(section::chart);
        usable.forEach(outcome -> section.chart(outcome.result(), "path", table -> path(outcome, table)));
        return section;
    }

    private static Optional<Chart> byThreshold(List<Outcome> outcomes) {
        Chart chart = new Chart(
                        "θ against the threshold",
                        "The extremal index is the limit on the right, where the lines should meet but grow noisy.")
                .x("Quantile of the threshold", Chart.Axis.LINEAR)
                .y("Extremal index θ", Chart.Axis.LINEAR);
        int lines = 0;
        for (Outcome outcome : outcomes) {
            Optional<Table> path = outcome.result()
                    .table("thresholdPath")
                    .filter(table -> table.columns().containsAll(List.of("quantile", "theta")));
            if (path.isPresent()) {
                chart.add(
                        lines++ < LINE_SYMBOLS ? Chart.Mark.LINE : Chart.Mark.DASHED,
                        outcome.method(),
                        path.get(),
                        "quantile",
                        "theta");
            }
        }
        return lines == 0 ? Optional.empty() : Optional.of(chart);
    }

    /** Returns null for a plugin's path that has other columns. */
    private static @Nullable Chart path(Outcome outcome, Table table) {
        if (!table.columns().containsAll(List.of("theta", "lower", "upper"))) {
            return null;
        }
        String tuning = table.columns().get(0);
        return new Chart(
                        "θ by " + tuning + ": " + outcome.method(),
                        "An estimate that changes with the " + tuning + " is only as good as that choice.")
                .small()
                .x(
                        Wording.capitalised(Headings.of(tuning)),
                        tuning.equals("quantile") ? Chart.Axis.LINEAR : Chart.Axis.LOG)
                .y("Extremal index θ", Chart.Axis.LINEAR)
                .around(0.5, 0.5)
                .band(table, tuning)
                .add(Chart.Mark.LINE, "θ", table, tuning, "theta")
                .level("Estimate", outcome.result().value("theta").value(), table.numbers(tuning));
    }

    private static Chart spectra(Table table) {
        return new Chart(
                        "The two max-spectra",
                        "Shuffling breaks up clusters and lifts the block maxima, so the wider the gap, the stronger the clustering.")
                .x("Scale j (blocks of 2^j values)", Chart.Axis.WHOLE)
                .y("Mean log₂ block maximum", Chart.Axis.LINEAR)
                .add(Chart.Mark.LINE, "In time order", table, "scale", "observed")
                .add(Chart.Mark.DASHED, "Shuffled", table, "scale", "permuted");
    }

    private static Chart boxes(Table table, Result result) {
        double[] scales = table.numbers("scale");
        List<Object> chosen = table.column("chosen");
        double[] range = IntStream.range(0, scales.length)
                .filter(i -> chosen.get(i).equals(true))
                .mapToDouble(i -> scales[i])
                .toArray();
        return new Chart(
                        "Max-spectrum θ by scale",
                        "Each box spans the estimates from many shuffles; trust the scales where the boxes stay level.")
                .x("Scale j", Chart.Axis.WHOLE)
                .y("Extremal index θ", Chart.Axis.LINEAR)
                .add(
                        Chart.Mark.BOXES,
                        "Shuffles",
                        table,
                        "scale",
                        "minimum",
                        "quartile1",
                        "theta",
                        "quartile3",
                        "maximum")
                .level("Estimate, over the chosen scales", result.value("theta").value(), new double[] {
                    range[0] - 0.5, range[range.length - 1] + 0.5
                });
    }

    private static Chart heatMap(Table table) {
        return new Chart(
                        "Kruskal–Wallis test of each range of scales",
                        "A dark cell, with its p-value above 0.05, is a range over which θ does not change; the longest is chosen.")
                .x("Last scale", Chart.Axis.WHOLE)
                .y("First scale", Chart.Axis.WHOLE)
                .add(Chart.Mark.CELLS, "p-value", table, "toScale", "fromScale", "p");
    }
}

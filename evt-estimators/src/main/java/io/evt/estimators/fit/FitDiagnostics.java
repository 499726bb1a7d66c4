package io.evt.estimators.fit;

import io.evt.core.law.Law;
import io.evt.core.result.DetailKeys;
import io.evt.core.result.Result;
import io.evt.core.result.Table;
import io.evt.core.series.OrderStatistics;
import io.evt.estimators.order.Thinning;

/** The points of the diagnostic plots of a fit. With covariates, each observation is moved to the reference point. */
final class FitDiagnostics {
    private FitDiagnostics() {}

    static Result of(TailFit fit) {
        double[] observed = fit.sortedObservations();
        return Result.builder()
                .put(DetailKeys.QUANTILES, quantiles(fit.law(), observed))
                .put(DetailKeys.DENSITY, density(fit.law(), observed))
                .build();
    }

    /** Returns the PP and QQ points, at the plotting positions i/(n + 1). */
    private static Table quantiles(Law law, double[] observed) {
        Table.Builder table = Table.withColumns("probability", "modelProbability", "model", "observed")
                .levels("model", "observed");
        for (int i : Thinning.ranks(observed.length)) {
            double probability = (i + 1.0) / (observed.length + 1);
            table.row(probability, law.cumulative(observed[i]), law.quantile(probability), observed[i]);
        }
        return table.build();
    }

    /** Returns a histogram, with the model's mean density over each bin. A very long tail is cut off. */
    private static Table density(Law law, double[] observed) {
        double from = observed[0];
        double to = Math.min(
                observed[observed.length - 1], from + 4 * (OrderStatistics.quantileOfSorted(observed, 0.9) - from));
        int bins = (int) Math.min(40, Math.ceil(1.5 * Math.sqrt(observed.length)));
        double width = (to - from) / bins;
        Table.Builder table = Table.withColumns("value", "observed", "model").levels("value");
        for (int bin = 0, next = 0; bin < bins && width > 0; bin++) {
            double right = bin == bins - 1 ? to : from + (bin + 1) * width;
            int first = next;
            while (next < observed.length && observed[next] <= right) {
                next++;
            }
            table.row(
                    right - width / 2,
                    (next - first) / (width * observed.length),
                    (law.survival(right - width) - law.survival(right)) / width);
        }
        return table.build();
    }
}

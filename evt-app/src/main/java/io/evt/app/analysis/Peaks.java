package io.evt.app.analysis;

import io.evt.core.result.Result;
import io.evt.core.series.Exceedances;
import io.evt.core.series.Series;
import io.evt.estimators.theta.Clusters;
import io.evt.estimators.threshold.AutomaticThreshold;
import io.evt.estimators.threshold.ThresholdScan;
import io.evt.spi.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The values over a threshold that are to be fitted.
 *
 * @param found how they were found, as part of a result
 */
public record Peaks(Exceedances values, Result found) {

    /** Takes every value over the threshold of the settings, or else over the automatic one. */
    public static Peaks of(Series series, Settings settings) {
        Exceedances all = Exceedances.of(series, settings.threshold().orElse(automatic(settings)));
        Result.Builder found = Result.builder();
        if (settings.details() && series.size() >= Defaults.FEWEST_VALUES) {
            found.detail("thresholds", ThresholdScan.of(series, settings.confidence()));
        }
        return new Peaks(all, found.build());
    }

    private static AutomaticThreshold automatic(Settings settings) {
        return AutomaticThreshold.withDefaults().withSeed(settings.seed());
    }

    /** Adds the table of the automatic threshold's candidates. */
    public Peaks withCandidates(Settings settings) {
        return new Peaks(
                values,
                found.toBuilder()
                        .detail("thresholdChoice", automatic(settings).candidates(values.series()))
                        .build());
    }

    /** Keeps the largest value of each cluster; with no run length, that is taken from the data. */
    public Peaks declustered(@Nullable Integer run) {
        Clusters clusters = run == null ? Clusters.automatic(values) : Clusters.byRuns(values, run);
        Result counts = found.toBuilder()
                .setting("run", clusters.run())
                .value("exceedances", values.count())
                .value("clusters", clusters.count())
                .build();
        return new Peaks(clusters.peaks(), counts);
    }

    /** Returns the result of a fit to these peaks, with how they were found. */
    public Result describe(Result fit) {
        return fit.toBuilder().include(found).build();
    }
}

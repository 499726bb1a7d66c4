package io.evt.app.command;

import io.evt.core.result.Result;
import io.evt.core.series.Exceedances;
import io.evt.core.series.Series;
import io.evt.estimators.theta.Clusters;
import io.evt.estimators.threshold.AutomaticThreshold;
import io.evt.estimators.threshold.ThresholdScan;
import io.evt.spi.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which values over the threshold are fitted. */
final class PeakOptions {
    @Mixin
    ThresholdOptions threshold = new ThresholdOptions();

    @Option(
            names = "--decluster",
            order = 12,
            description = "Fit only the peak of each cluster, with the run length chosen from the data.")
    boolean decluster;

    @Option(
            names = "--run",
            paramLabel = "N",
            order = 13,
            description = "Decluster, ending a cluster after N values at or under the threshold.")
    @Nullable
    Integer run;

    boolean declusters() {
        return decluster || run != null;
    }

    /** Returns the peaks, and records in a result how they were found. */
    Exceedances peaks(Series series, Settings settings, Result.Builder result) {
        AutomaticThreshold automatic = AutomaticThreshold.withDefaults().withSeed(settings.seed());
        Exceedances all = Exceedances.of(series, settings.threshold().orElse(automatic));
        if (settings.details() && series.size() >= 20) {
            result.detail("thresholds", ThresholdScan.of(series, settings.confidence()));
            if (settings.threshold().isEmpty()) {
                result.detail("thresholdChoice", automatic.candidates(series));
            }
        }
        if (!declusters()) {
            return all;
        }
        Clusters clusters = run == null ? Clusters.automatic(all) : Clusters.byRuns(all, run);
        result.setting("run", clusters.run()).value("exceedances", all.count()).value("clusters", clusters.count());
        return clusters.peaks();
    }
}

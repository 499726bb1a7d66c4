package io.evt.app.analysis;

import io.evt.core.resampling.Bootstrap;
import io.evt.core.result.Result;
import io.evt.core.series.Exceedances;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.estimators.theta.Clusters;
import io.evt.risk.episode.ClusterRisk;
import io.evt.risk.episode.RollingClusterRisk;
import io.evt.spi.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The clusters of a series, their risk measures and, if the series is longer than the window, their backtest.
 *
 * @param run the run length; null to take it from the data
 * @param subsample whether the backtest resamples m out of n
 */
public record ClusterTask(Settings settings, @Nullable Integer run, int window, boolean subsample) {
    private static final int RESAMPLES = 1999;

    public Task task() {
        return new Task("clusters", subject -> {
            Series losses = subject.series();
            Bootstrap bootstrap = new Bootstrap(RESAMPLES, settings.confidence(), settings.seed());
            Result.Builder result = estimate(losses).toResult(bootstrap).toBuilder();
            RollingClusterRisk rolling = RollingClusterRisk.of(window, this::estimate);
            result.include(rolling.backtest(losses, bootstrap, subsample));
            if (settings.details() && losses.size() > window) {
                result.detail("history", rolling.history(losses));
            }
            return result.build();
        });
    }

    private ClusterRisk estimate(Series losses) {
        Threshold threshold = Defaults.threshold(settings);
        return run == null
                ? ClusterRisk.of(losses, threshold)
                : ClusterRisk.of(Clusters.byRuns(Exceedances.of(losses, threshold), run));
    }
}

package io.evt.app.analysis;

import io.evt.core.result.Result;
import io.evt.core.series.Series;
import io.evt.estimators.explore.Exploration;
import io.evt.estimators.explore.Rolling;
import io.evt.estimators.threshold.ThresholdScan;
import io.evt.spi.Settings;
import java.util.stream.Stream;

/** All the exploratory statistics of a series, as one result. */
public final class Exploring {
    private static final int LAGS = 10;

    private Exploring() {}

    public static Task task(Settings settings, int window, int parts) {
        return new Task("explore", subject -> {
            Series series = subject.series();
            Exploration exploration = Exploration.of(series, settings.confidence());
            Result.Builder result = Result.builder().setting("confidence", settings.confidence());
            Stream.of(
                            exploration.summary(),
                            exploration.meanExcess(),
                            exploration.records(parts),
                            exploration.maximumToSum(),
                            exploration.autocorrelation(LAGS),
                            exploration.normalQuantiles())
                    .forEach(result::include);
            if (settings.details() && series.size() >= Defaults.FEWEST_VALUES) {
                result.detail("thresholds", ThresholdScan.of(series, settings.confidence()));
            }
            if (settings.details() && series.size() > window) {
                result.setting("window", window).detail("rolling", Rolling.thetaAndShape(series, window));
            }
            return result.build();
        });
    }
}

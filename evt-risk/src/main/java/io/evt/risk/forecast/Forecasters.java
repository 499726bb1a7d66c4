package io.evt.risk.forecast;

import io.evt.acd.duration.AcdFit;
import io.evt.acd.duration.LogAcd;
import io.evt.core.series.Exceedances;
import io.evt.core.series.Threshold;
import io.evt.estimators.fit.GpdFit;
import io.evt.estimators.fit.GpdFitter;
import io.evt.spi.VarModel;

/**
 * The built-in models of the next loss. Each call returns a new forecaster, for use by one thread:
 *
 * <pre>{@code Forecasters.gpd(Threshold.quantile(0.9)).forecast(Series.of(losses)).valueAtRisk(0.99)}</pre>
 */
public final class Forecasters {
    /** The threshold of the models that change from day to day, and of every backtest: the 0.90 quantile. */
    public static final Threshold DEFAULT_THRESHOLD = Threshold.quantile(0.90);

    private Forecasters() {}

    /** Returns the static model: a GPD over the threshold, the same every day. */
    public static VarModel.Forecaster gpd(Threshold threshold) {
        return StaticRisk.over(threshold);
    }

    /** Returns a log-ACD model for when the threshold is exceeded, with a GPD for by how much. */
    public static VarModel.Forecaster logAcd(LogAcd model, Threshold threshold) {
        return losses -> {
            Exceedances exceedances = Exceedances.of(losses.require(100, "A log-ACD forecast"), threshold);
            AcdFit durations = model.fit(exceedances);
            GpdFit sizes = GpdFitter.withDefaults().fit(exceedances);
            return new IntensityForecast(
                    sizes.law(),
                    durations.intensity(),
                    confidence -> sizes.withConfidence(confidence).toResult().toBuilder()
                            .include(durations.toResult(confidence))
                            .build());
        };
    }
}

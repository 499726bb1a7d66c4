package io.evt.risk.forecast;

import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.estimators.fit.GpdFitter;
import io.evt.risk.garch.Garch;
import io.evt.risk.garch.GarchFit;
import io.evt.spi.Forecast;
import io.evt.spi.VarModel;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Refits a GARCH model, each time from its last fit, and scales a law of its residuals. */
final class GarchForecaster implements VarModel.Forecaster {
    private final Garch model;
    private final @Nullable Threshold residualThreshold;
    private @Nullable GarchFit last;

    /** Creates a forecaster with a GPD over a threshold of the residuals, or with normal ones if that is null. */
    GarchForecaster(Garch model, @Nullable Threshold residualThreshold) {
        this.model = model;
        this.residualThreshold = residualThreshold;
    }

    @Override
    public Forecast forecast(Series losses) {
        last = last == null ? model.fit(losses.negate()) : model.refit(losses.negate(), last);
        Volatility volatility = new Volatility.OfReturns(last);
        if (residualThreshold == null) {
            return new ScaledForecast(volatility, new NormalForecast(), RandomGenerator::nextGaussian);
        }
        SplicedForecast noise =
                SplicedForecast.of(GpdFitter.withDefaults().fit(volatility.residuals(), residualThreshold));
        return new ScaledForecast(volatility, noise, noise::sample);
    }
}

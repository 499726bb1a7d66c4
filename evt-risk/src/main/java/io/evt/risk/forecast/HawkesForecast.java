package io.evt.risk.forecast;

import io.evt.acd.hawkes.HawkesFit;
import io.evt.core.result.Result;

/** The forecast of the marked Hawkes model. */
final class HawkesForecast extends IntensityForecast {
    private final HawkesFit fit;

    HawkesForecast(HawkesFit fit) {
        super(fit.sizes(), fit.intensity());
        this.fit = fit;
    }

    @Override
    double logIntensityError() {
        return fit.logIntensityError();
    }

    @Override
    public Result model(double confidence) {
        return fit.toResult(confidence);
    }
}

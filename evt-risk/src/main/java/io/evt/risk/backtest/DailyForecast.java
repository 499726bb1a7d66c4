package io.evt.risk.backtest;

import io.evt.core.diagnosis.Codes;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Notice;
import io.evt.core.result.Warning;
import io.evt.spi.Forecast;
import io.evt.spi.Horizon;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The forecast made from one window.
 *
 * @param target the index of the first step that it forecasts
 * @param cautions for each level, the model's own caution, if it has one
 * @param failure why the model failed on this window, if it did
 * @param substitute what was used in its place; empty if nothing had to be
 */
record DailyForecast(
        int target,
        Horizon horizon,
        double[] valueAtRisk,
        double[] shortfall,
        List<Optional<Warning>> cautions,
        @Nullable Notice failure,
        String substitute) {
    static final String NOTHING = "nothing";

    static DailyForecast of(int target, Forecast forecast, double[] levels) {
        double[] valueAtRisk = Arrays.stream(levels).map(forecast::valueAtRisk).toArray();
        if (!Arrays.stream(valueAtRisk).allMatch(Double::isFinite)) {
            throw new AnalysisException(Codes.UNDEFINED_ESTIMATE, "The model gave no finite VaR.");
        }
        List<Optional<Warning>> cautions =
                Arrays.stream(levels).mapToObj(forecast::caution).toList();
        return new DailyForecast(
                target,
                forecast.horizon(),
                valueAtRisk,
                Arrays.stream(levels).map(forecast::expectedShortfall).toArray(),
                cautions,
                null,
                "");
    }

    /** Returns the entry of a window for which there is no forecast at all. */
    static DailyForecast missing(int target, Horizon horizon, int levels, Notice failure) {
        double[] none = DoubleStream.generate(() -> Double.NaN).limit(levels).toArray();
        return new DailyForecast(
                target, horizon, none, none, Collections.nCopies(levels, Optional.empty()), failure, NOTHING);
    }

    /** Returns this forecast standing in for one that failed. */
    DailyForecast inPlaceOf(int failedTarget, Notice cause, String name) {
        return new DailyForecast(failedTarget, horizon, valueAtRisk, shortfall, cautions, cause, name);
    }

    boolean isMissing() {
        return substitute.equals(NOTHING);
    }
}

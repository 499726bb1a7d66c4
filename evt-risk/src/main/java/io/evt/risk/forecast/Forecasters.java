package io.evt.risk.forecast;

import io.evt.acd.duration.LogAcd;
import io.evt.acd.hawkes.HawkesFit;
import io.evt.core.result.Require;
import io.evt.core.result.SettingException;
import io.evt.core.series.Exceedances;
import io.evt.core.series.Threshold;
import io.evt.risk.garch.Garch;
import io.evt.spi.VarModel;

/**
 * The built-in models of the next loss. Each call returns a new forecaster, for use by one thread:
 *
 * <pre>{@code Forecasters.automatic().forecast(Series.of(losses)).valueAtRisk(0.99)}</pre>
 *
 * <p>They count time in observed values, so holes in the record are closed up.
 */
public final class Forecasters {
    /** The usual threshold of episodes, of point processes and of GARCH residuals: the 0.90 quantile. */
    public static final Threshold DEFAULT_THRESHOLD = Threshold.quantile(0.90);

    /** The number of values to which a backtest, the default model and the ensemble fit their models. */
    public static final int DEFAULT_WINDOW = 1000;

    private Forecasters() {}

    /**
     * Returns the default model, on the last 1000 losses. It blends running averages of past moves by weights that it learns from
     * them, allows for autocorrelation and, with dates, for the weekday and the quarter, and gives the residuals a GPD tail.
     *
     * @since 0.2.0
     */
    public static VarModel.Forecaster automatic() {
        return automatic(DEFAULT_WINDOW);
    }

    /**
     * Returns the default model on another number of recent losses.
     *
     * @since 0.2.0
     */
    public static VarModel.Forecaster automatic(int memory) {
        Require.atLeast("memory", memory, AutomaticForecast.MIN_VALUES);
        return losses -> AutomaticForecast.of(losses.last(memory));
    }

    /** Returns a fixed average of three volatility models with GPD tails, on the last 1000 losses. */
    public static VarModel.Forecaster ensemble() {
        return ensemble(DEFAULT_WINDOW);
    }

    /** Returns the ensemble on another number of recent losses. */
    public static VarModel.Forecaster ensemble(int memory) {
        return new Ensemble(memory);
    }

    /** Returns historical simulation: the sample's own quantiles. */
    public static VarModel.Forecaster historical() {
        return losses -> new EmpiricalForecast(
                losses.require(20, "Historical simulation").values());
    }

    /** Returns the static model: a GPD over the threshold, the same every day. {@link StaticRisk} has its options. */
    public static VarModel.Forecaster gpd(Threshold threshold) {
        return StaticRisk.over(threshold);
    }

    /** Returns a GARCH volatility times a normal quantile. The model must be one of squares. */
    public static VarModel.Forecaster garchNormal(Garch model) {
        if (!model.isOfSquares()) {
            throw new SettingException(
                    "A normal quantile needs a standard deviation, which a model of absolute values does not give.");
        }
        return new GarchForecaster(model, null);
    }

    /** Returns a GARCH volatility times the GPD quantile of its residuals (McNeil and Frey, 2000). */
    public static VarModel.Forecaster garchEvt(Garch model, Threshold residualThreshold) {
        return new GarchForecaster(model, residualThreshold);
    }

    /** Returns a log-ACD model for when the threshold is exceeded, with a GPD for by how much. */
    public static VarModel.Forecaster logAcd(LogAcd model, Threshold threshold) {
        return logAcd(model, threshold, ExcessSimulation.PREDICTIVE);
    }

    /** Returns a log-ACD model with another simulation of its cumulative excess. */
    public static VarModel.Forecaster logAcd(LogAcd model, Threshold threshold, ExcessSimulation simulation) {
        return new AcdForecaster(model, threshold, simulation);
    }

    /** Returns the marked Hawkes model. */
    public static VarModel.Forecaster hawkes(Threshold threshold) {
        return losses ->
                new HawkesForecast(HawkesFit.of(Exceedances.of(losses.require(100, "A Hawkes forecast"), threshold)));
    }
}

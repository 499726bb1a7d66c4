package io.evt.risk.forecast;

import io.evt.core.law.Gpd;
import io.evt.core.result.Require;
import io.evt.core.result.Result;
import io.evt.core.result.Warning;
import io.evt.spi.Forecast;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * The forecast of a point process: tomorrow's chance of an exceedance is p = 1 − exp(−λ), and its size follows a GPD.
 *
 * <pre>VaR_q = u + σ((p/(1 − q))^ξ − 1)/ξ</pre>
 *
 * <p>When p &lt; 1 − q the VaR lies somewhere below u, where the model says nothing. Hamidieh (2008) is silent on this;
 * here u is reported, with a caution.
 */
final class IntensityForecast implements Forecast {
    private final Gpd law;
    private final double chance;
    private final DoubleFunction<Result> model;

    IntensityForecast(Gpd law, double intensity, DoubleFunction<Result> model) {
        this.law = law;
        this.chance = -Math.expm1(-intensity);
        this.model = model;
    }

    private boolean inTail(double level) {
        return 1 - Require.probability("level", level) <= chance;
    }

    @Override
    public double valueAtRisk(double level) {
        return inTail(level) ? law.inverseSurvival((1 - level) / chance) : law.threshold();
    }

    @Override
    public double expectedShortfall(double level) {
        if (inTail(level)) {
            return law.meanAbove(valueAtRisk(level));
        }
        return law.threshold() + (law.mean() - law.threshold()) * chance / (1 - level);
    }

    @Override
    public double probabilityAbove(double loss) {
        return loss >= law.threshold() ? chance * law.survival(loss) : Double.NaN;
    }

    @Override
    public Optional<Warning> caution(double level) {
        if (inTail(level)) {
            return Optional.empty();
        }
        return Optional.of(Warning.of(
                "var-at-threshold",
                "At the level %s the VaR lies below the threshold, because an exceedance has a chance of only %s. The threshold is given in its place, so the VaR and ES are upper bounds.",
                level,
                chance));
    }

    @Override
    public Result model(double confidence) {
        return model.apply(confidence).toBuilder()
                .value("exceedanceProbability", chance)
                .build();
    }
}

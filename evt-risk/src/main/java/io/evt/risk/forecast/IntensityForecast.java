package io.evt.risk.forecast;

import io.evt.core.law.Gpd;
import io.evt.core.result.Estimate;
import io.evt.core.result.Require;
import io.evt.core.result.Warning;
import io.evt.estimators.fit.GpdFit;
import io.evt.spi.Forecast;
import java.util.Optional;

/**
 * The forecast of a point process: tomorrow's chance of an exceedance is p = 1 − exp(−λ), and its size follows a GPD.
 *
 * <pre>VaR_q = u + σ((p/(1 − q))^ξ − 1)/ξ</pre>
 *
 * <p>When p &lt; 1 − q the VaR lies somewhere below u, where the model says nothing. Hamidieh (2008) is silent on this;
 * here u is reported, with a caution.
 */
abstract class IntensityForecast implements Forecast {
    private final GpdFit sizes;
    private final Gpd law;
    private final double intensity;

    IntensityForecast(GpdFit sizes, double intensity) {
        this.sizes = sizes;
        this.law = sizes.law();
        this.intensity = intensity;
    }

    /** Returns the standard error of ln λ. */
    abstract double logIntensityError();

    private double chance() {
        return -Math.expm1(-intensity);
    }

    private boolean inTail(double level) {
        return 1 - Require.probability("level", level) < chance();
    }

    private double quantile(double level, double rate) {
        return law.inverseSurvival(Math.min(1, (1 - level) / -Math.expm1(-rate)));
    }

    @Override
    public double valueAtRisk(double level) {
        return quantile(Require.probability("level", level), intensity);
    }

    @Override
    public double expectedShortfall(double level) {
        if (inTail(level)) {
            return law.meanAbove(valueAtRisk(level));
        }
        return law.threshold() + (law.mean() - law.threshold()) * chance() / (1 - level);
    }

    @Override
    public double probabilityAbove(double loss) {
        return loss >= law.threshold() ? chance() * law.survival(loss) : Double.NaN;
    }

    /** Joins the profile interval of the size with the Wald interval of λ. */
    @Override
    public Estimate valueAtRiskEstimate(double level, double confidence) {
        if (!inTail(level)) {
            return Estimate.of(valueAtRisk(level));
        }
        Estimate rate = Estimate.normal(Math.log(intensity), logIntensityError(), confidence)
                .exponentiated();
        Estimate fromRate = Estimate.of(valueAtRisk(level));
        fromRate = rate.hasInterval()
                ? fromRate.withInterval(quantile(level, rate.lower()), quantile(level, rate.upper()))
                : fromRate;
        return Intervals.joined(fromRate, sizes.withConfidence(confidence).exceededWith((1 - level) / chance()));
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
                chance()));
    }
}

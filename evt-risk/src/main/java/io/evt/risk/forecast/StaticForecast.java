package io.evt.risk.forecast;

import io.evt.core.law.Gpd;
import io.evt.core.result.Estimate;
import io.evt.core.result.Require;
import io.evt.core.result.Result;
import io.evt.core.result.Warning;
import io.evt.estimators.fit.GpdFit;
import io.evt.spi.Forecast;
import java.util.Optional;

/**
 * The same law every day: a GPD over the threshold, which N of the n values exceed, and the data themselves below it.
 *
 * <pre>VaR_q = u + σ(((N/n)/(1 − q))^ξ − 1)/ξ,   ES = (VaR + σ − ξu)/(1 − ξ)</pre>
 */
public final class StaticForecast implements Forecast {
    private final GpdFit fit;
    private final Gpd law;
    private final double share;

    private StaticForecast(GpdFit fit) {
        this.fit = fit;
        this.law = fit.law();
        this.share = fit.peaks().share();
    }

    /** Returns the forecast from a fit to all the exceedances of a threshold. */
    public static StaticForecast of(GpdFit fit) {
        return new StaticForecast(fit);
    }

    private boolean inTail(double level) {
        return 1 - Require.probability("level", level) < share;
    }

    private EmpiricalForecast body() {
        return new EmpiricalForecast(fit.peaks().series());
    }

    @Override
    public double valueAtRisk(double level) {
        return inTail(level)
                ? law.inverseSurvival((1 - level) / share)
                : Math.min(law.threshold(), body().valueAtRisk(level));
    }

    @Override
    public double expectedShortfall(double level) {
        if (inTail(level)) {
            return law.meanAbove(valueAtRisk(level));
        }
        return (body().integral(level, 1 - share) + share * law.mean()) / (1 - level);
    }

    /** Returns the value at risk with its profile interval, in which N/n is taken as known. */
    @Override
    public Estimate valueAtRiskEstimate(double level, double confidence) {
        return inTail(level)
                ? fit.withConfidence(confidence).exceededWith((1 - level) / share)
                : Estimate.of(valueAtRisk(level));
    }

    @Override
    public Optional<Warning> caution(double level) {
        if (inTail(level)) {
            return Optional.empty();
        }
        return Optional.of(Warning.of(
                "level-below-threshold",
                "The level %s lies below the threshold, where the GPD does not apply, so its VaR is the sample quantile. Lower the threshold to model it.",
                level));
    }

    @Override
    public Result model(double confidence) {
        return fit.withConfidence(confidence).toResult();
    }
}

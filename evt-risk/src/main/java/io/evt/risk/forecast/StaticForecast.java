package io.evt.risk.forecast;

import io.evt.core.law.Gev;
import io.evt.core.law.Gpd;
import io.evt.core.result.Estimate;
import io.evt.core.result.Require;
import io.evt.core.result.Result;
import io.evt.core.result.Warning;
import io.evt.core.series.OrderStatistics;
import io.evt.estimators.fit.ClusterAdjustment;
import io.evt.estimators.fit.GpdFit;
import io.evt.spi.Forecast;
import java.util.Optional;

/**
 * A GPD over the threshold, which N of the n values exceed, and the data themselves below it.
 *
 * <pre>VaR_q = u + σ(((N/n)/(1 − q))^ξ − 1)/ξ,   ES = (VaR + σ − ξu)/(1 − ξ)</pre>
 */
final class StaticForecast implements Forecast {
    private final GpdFit fit;
    private final GpdFit forShape;
    private final ClusterAdjustment adjustment;
    private final double theta;
    private final Gpd law;
    private final double share;

    StaticForecast(GpdFit fit, GpdFit forShape, ClusterAdjustment adjustment, double theta) {
        this.fit = fit;
        this.forShape = forShape;
        this.adjustment = adjustment;
        this.theta = theta;
        this.law =
                new Gpd(fit.law().threshold(), fit.law().scale(), forShape.law().shape());
        this.share = fit.peaks().share();
    }

    /** Returns 1 − q after any adjustment. */
    private double tailProbability(double level) {
        return Math.min(1, (1 - Require.probability("level", level)) / adjustment.rateFactor(theta));
    }

    /** With ξ from a lower threshold, the law is taken to hold down to that one. */
    private boolean inTail(double level) {
        return tailProbability(level) < Math.max(share, forShape.peaks().share());
    }

    private EmpiricalForecast body() {
        return new EmpiricalForecast(fit.peaks().series());
    }

    @Override
    public double valueAtRisk(double level) {
        double p = tailProbability(level);
        if (inTail(level)) {
            return new Gev(law.threshold(), law.scale(), law.shape()).atIntensity(p / share);
        }
        return Math.min(law.threshold(), OrderStatistics.quantile(fit.peaks().series(), 1 - p));
    }

    @Override
    public double expectedShortfall(double level) {
        double p = tailProbability(level);
        return inTail(level)
                ? law.meanAbove(valueAtRisk(level))
                : (body().integral(1 - p, 1 - share) + share * law.mean()) / p;
    }

    @Override
    public double probabilityAbove(double loss) {
        return adjustment.probability(
                loss >= law.threshold() ? share * law.survival(loss) : body().probabilityAbove(loss), theta);
    }

    /** Returns the value at risk with the interval of its fit, in which N/n and θ are taken as known. */
    @Override
    public Estimate valueAtRiskEstimate(double level, double confidence) {
        if (!inTail(level) || !fit.equals(forShape)) {
            return Estimate.of(valueAtRisk(level));
        }
        return fit.withConfidence(confidence).exceededWith(tailProbability(level) / share);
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
        Result.Builder result = fit.equals(forShape)
                ? fit.withConfidence(confidence).toResult().toBuilder()
                : fit.peaks().toResult().toBuilder()
                        .status(fit.status())
                        .status(forShape.status())
                        .value("scale", law.scale())
                        .value("shape", forShape.withConfidence(confidence).shape())
                        .level("shapeThreshold", forShape.peaks().threshold())
                        .warnings(forShape.warnings());
        if (adjustment != ClusterAdjustment.NONE) {
            result.setting("adjustment", adjustment).setting("adjustmentTheta", theta);
        }
        return result.value("exceedanceProbability", probabilityAbove(law.threshold()))
                .build();
    }
}

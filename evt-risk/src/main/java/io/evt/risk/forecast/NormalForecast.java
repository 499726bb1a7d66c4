package io.evt.risk.forecast;

import io.evt.core.result.Estimate;
import io.evt.core.result.Require;
import io.evt.spi.Forecast;
import org.apache.commons.math3.distribution.NormalDistribution;

/** A standard normal loss. */
final class NormalForecast implements Forecast {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    @Override
    public double valueAtRisk(double level) {
        return NORMAL.inverseCumulativeProbability(Require.probability("level", level));
    }

    @Override
    public double expectedShortfall(double level) {
        return NORMAL.density(valueAtRisk(level)) / (1 - level);
    }

    @Override
    public double probabilityAbove(double loss) {
        return NORMAL.cumulativeProbability(-loss);
    }

    @Override
    public Estimate valueAtRiskEstimate(double level, double confidence) {
        return Estimate.normal(valueAtRisk(level), 0, confidence);
    }

    @Override
    public Estimate expectedShortfallEstimate(double level, double confidence) {
        return Estimate.normal(expectedShortfall(level), 0, confidence);
    }
}

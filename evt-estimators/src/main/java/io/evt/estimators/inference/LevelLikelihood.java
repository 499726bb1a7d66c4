package io.evt.estimators.inference;

import io.evt.core.likelihood.LogLikelihood;
import io.evt.estimators.model.ParameterIndex;
import io.evt.estimators.model.TailQuantity;
import io.evt.estimators.model.TailSample;

/**
 * A likelihood under the constraint that μ + σ·q(ξ) equals a given level.
 *
 * @param solved {@link ParameterIndex#LOG_SCALE} or {@link ParameterIndex#LOCATION}
 */
public record LevelLikelihood(LogLikelihood free, double level, TailQuantity quantity, int solved)
        implements ConstrainedLikelihood {

    public static LevelLikelihood of(TailSample sample, double level, TailQuantity quantity) {
        // Far in the tail, solving for μ would leave a narrow curved ridge; near s = 0, σ has no effect on the level.
        boolean forScale = quantity.reduced() > 1 || sample.bounds().isFixed(ParameterIndex.LOCATION);
        return new LevelLikelihood(
                sample.likelihood(), level, quantity, forScale ? ParameterIndex.LOG_SCALE : ParameterIndex.LOCATION);
    }

    @Override
    public double[] complete(double[] point) {
        double q = quantity.scalesAbove(point[ParameterIndex.SHAPE]);
        double[] full = point.clone();
        full[solved] = solved == ParameterIndex.LOG_SCALE
                ? Math.log((level - point[ParameterIndex.LOCATION]) / q)
                : level - Math.exp(point[ParameterIndex.LOG_SCALE]) * q;
        return full;
    }

    @Override
    public void differentiateSolved(double[] full, double[] first, double[][] second) {
        TailQuantity.LogDerivatives log = quantity.logDerivatives(full[ParameterIndex.SHAPE]);
        double rise = level - full[ParameterIndex.LOCATION];
        if (solved == ParameterIndex.LOG_SCALE) {
            first[ParameterIndex.LOCATION] = -1 / rise;
            first[ParameterIndex.SHAPE] = -log.slope();
            second[ParameterIndex.LOCATION][ParameterIndex.LOCATION] = -1 / (rise * rise);
            second[ParameterIndex.SHAPE][ParameterIndex.SHAPE] = -log.curvature();
        } else {
            first[ParameterIndex.LOG_SCALE] = -rise;
            first[ParameterIndex.SHAPE] = -rise * log.slope();
            second[ParameterIndex.LOG_SCALE][ParameterIndex.LOG_SCALE] = -rise;
            second[ParameterIndex.SHAPE][ParameterIndex.LOG_SCALE] = -rise * log.slope();
            second[ParameterIndex.SHAPE][ParameterIndex.SHAPE] = -rise * (log.curvature() + log.slope() * log.slope());
        }
    }
}

package io.evt.estimators.fit;

import io.evt.core.numeric.StandardNormal;
import io.evt.core.result.Estimate;
import io.evt.estimators.inference.Uncertainty;
import io.evt.estimators.model.PhysicalMass;
import java.util.function.BiFunction;

/**
 * Intervals that count the error of the share p₀ at a physical limit. Its likelihood is a factor of its own, so the two
 * deviances add. An end of the joint interval is then the most extreme end over the ways to split the cut-off between them.
 */
final class MassIntervals {
    /** The splits, as angles on the circle of the two signed roots. The best lies within 10° of one, which costs 1.5% of an arm. */
    private static final double[] DEGREES = {-80, -60, -40, -20, 20, 40, 60, 80};

    private MassIntervals() {}

    /** Returns the estimate at the fitted share, with the joint interval. */
    static Estimate of(Uncertainty uncertainty, PhysicalMass mass, BiFunction<Uncertainty, Double, Estimate> atShare) {
        Estimate best = atShare.apply(uncertainty, mass.share());
        if (mass.count() == 0 || !best.hasInterval()) {
            return best;
        }
        double root = StandardNormal.critical(uncertainty.bootstrap().confidence());
        double lower = best.lower();
        double upper = best.upper();
        for (double degrees : DEGREES) {
            double angle = Math.toRadians(degrees);
            double confidence = 2 * StandardNormal.cumulative(root * Math.cos(angle)) - 1;
            Estimate other =
                    atShare.apply(uncertainty.withConfidence(confidence), mass.shareAt(root * Math.sin(angle)));
            lower = other.lower() < lower ? other.lower() : lower;
            upper = other.upper() > upper ? other.upper() : upper;
        }
        return Estimate.of(best.value()).withInterval(lower, upper);
    }
}

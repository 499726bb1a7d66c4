package io.evt.acd.duration;

import io.evt.core.likelihood.Bounds;
import io.evt.core.likelihood.Maximiser;
import io.evt.core.likelihood.Maximum;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Status;

/**
 * The search for the best maximum of a log-ACD likelihood, which has flat ridges and several maxima.
 *
 * <p>Where the recursion amplifies its own errors, the likelihood is jagged, and has narrow peaks that fit the sample
 * by accident and forecast nothing. Only maxima at which it forgets its start are accepted.
 */
final class AcdSearch {
    private static final double MAX_BETA = 0.999;

    /** Pairs of α and β: persistent, weakly dependent and alternating durations. */
    private static final double[][] STARTS = {{0.1, 0.85}, {0.15, 0.3}, {0.05, -0.5}};

    private AcdSearch() {}

    static Maximum solve(AcdLikelihood likelihood, boolean marked) {
        Bounds bounds = Bounds.none(AcdLikelihood.DIMENSION).with(AcdLikelihood.BETA, -MAX_BETA, MAX_BETA);
        bounds = marked ? bounds : bounds.fix(AcdLikelihood.ETA, 0);
        Maximum best = null;
        for (double[] start : STARTS) {
            Maximum found = Maximiser.maximise(likelihood, bounds, new double[] {-start[0], start[0], start[1], 0});
            boolean usable = found.status() != Status.FAILED && likelihood.lyapunovExponent(found.point()) < 0;
            if (usable && (best == null || found.logLikelihood() > best.logLikelihood() + 1e-9)) {
                best = found;
            }
        }
        if (best == null) {
            throw new AnalysisException(
                    "no-maximum",
                    "The log-ACD likelihood has no stable maximum, as happens when the exceedances do not cluster. Use a model with a constant rate, such as gpd.");
        }
        return best;
    }
}

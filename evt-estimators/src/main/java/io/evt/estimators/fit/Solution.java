package io.evt.estimators.fit;

import io.evt.core.likelihood.Maximum;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Status;
import org.jspecify.annotations.Nullable;

/**
 * Fitted parameters, in standardised units.
 *
 * @param objective the maximised function; NaN for a fit by moments
 * @param maximum the verified interior maximum, if it is one
 */
record Solution(
        Status status,
        double[] point,
        double objective,
        @Nullable Maximum maximum) {

    static Solution of(Maximum maximum) {
        return new Solution(
                maximum.status(),
                maximum.point(),
                maximum.logLikelihood(),
                maximum.status() == Status.OK ? maximum : null);
    }

    static Solution atCorner(double location, double scale, double logLikelihood) {
        return new Solution(Status.BOUNDARY, new double[] {location, Math.log(scale), -1}, logLikelihood, null);
    }

    static Solution byMoments(double location, double scale, double shape) {
        if (!(scale > 0 && Double.isFinite(location + scale + shape))) {
            throw new AnalysisException(
                    "tied-values",
                    "The values are so tied that their moments define no law. Use a longer record or a lower threshold.");
        }
        return new Solution(Status.OK, new double[] {location, Math.log(scale), shape}, Double.NaN, null);
    }

    double shape() {
        return point[Layout.SHAPE];
    }
}

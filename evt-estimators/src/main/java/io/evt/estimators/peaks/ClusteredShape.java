package io.evt.estimators.peaks;

import io.evt.core.diagnosis.Codes;
import io.evt.core.result.Control;
import io.evt.core.result.Notice;
import io.evt.core.series.Exceedances;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.estimators.theta.Clusters;
import java.util.Map;
import java.util.Optional;

/** The warning of an estimator of the shape that takes its extremes as independent, when they plainly are not. */
public final class ClusteredShape {
    /** Fewer exceedances than these seldom show their clusters, so the top twentieth of the values is asked too. */
    private static final Threshold TELLING = Threshold.quantile(0.95);

    private ClusteredShape() {}

    public static Optional<Notice> in(Exceedances used) {
        return Clusters.notice(used)
                .or(() -> Clusters.notice(Exceedances.of(used.series(), TELLING)))
                .map(ClusteredShape::reworded);
    }

    public static Optional<Notice> in(Series series) {
        return Clusters.notice(Exceedances.of(series, TELLING)).map(ClusteredShape::reworded);
    }

    private static Notice reworded(Notice ofFit) {
        Notice notice = Notice.of(
                        Codes.CLUSTERED_PEAKS,
                        "The extremes cluster, but this estimator takes them as independent, so its interval is too narrow.")
                .remedy("allow for that", Control.METHOD, "auto");
        for (Map.Entry<String, Object> fact : ofFit.facts().entrySet()) {
            notice = notice.fact(fact.getKey(), fact.getValue());
        }
        return notice;
    }
}

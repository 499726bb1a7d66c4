package io.evt.app.analysis;

import io.evt.core.resampling.Bootstrap;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Estimate;
import io.evt.core.result.Warning;
import io.evt.core.series.Series;
import io.evt.estimators.fit.Covariates;
import io.evt.estimators.fit.GevFitter;
import io.evt.estimators.fit.IntervalMethod;
import java.util.Optional;

/** Asks whether annual extremes drift, which return levels from one fixed law would hide. */
public final class TrendCheck {
    private static final double SIGNIFICANCE = 0.01;

    private TrendCheck() {}

    /** Returns a warning if a linear trend in the GEV's location is significant; none if the test cannot be made. */
    public static Optional<Warning> of(Series annualExtremes) {
        Estimate p;
        try {
            p = GevFitter.withDefaults()
                    .withIntervals(IntervalMethod.DELTA, Bootstrap.withDefaults())
                    .withCovariates(Covariates.none().withLocation("time", annualExtremes.elapsed()))
                    .fit(annualExtremes)
                    .toResult()
                    .values()
                    .get("pLikelihoodRatio");
        } catch (AnalysisException e) {
            return Optional.empty();
        }
        if (p == null || !(p.value() < SIGNIFICANCE)) {
            return Optional.empty();
        }
        return Optional.of(Warning.of(
                "trend",
                "The annual extremes have a trend (p = %s), so these return levels describe the middle of the record, not today. Model it with 'evt fit gev --trend location'.",
                Figures.of(p.value(), 2)));
    }
}

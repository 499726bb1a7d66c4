package io.evt.analysis.recipe;

import io.evt.analysis.wording.Figures;
import io.evt.core.numeric.ChiSquared;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Control;
import io.evt.core.result.Notice;
import io.evt.core.series.BoundedSeries;
import io.evt.core.series.Series;
import io.evt.estimators.fit.Covariates;
import io.evt.estimators.fit.GevFitter;
import io.evt.estimators.fit.PhysicalLimit;
import java.util.Optional;
import java.util.stream.IntStream;

/** Asks whether annual extremes drift, which return levels from one fixed law would hide. */
final class TrendCheck {
    private static final double SIGNIFICANCE = 0.01;

    private TrendCheck() {}

    /** Returns a warning if a linear trend in the GEV's location is significant; none if the test cannot be made. */
    static Optional<Notice> of(BoundedSeries record, Optional<PhysicalLimit> floor) {
        // Years of history say too little of the location to show a trend in it.
        int gaugedFrom = 1
                + IntStream.range(0, record.size())
                        .filter(i -> !record.isMeasured(i))
                        .max()
                        .orElse(-1);
        Series annualExtremes = record.standIns().slice(gaugedFrom, record.size());
        GevFitter steady = floor.map(GevFitter.withDefaults()::withLimit).orElse(GevFitter.withDefaults());
        GevFitter drifting = steady.withCovariates(Covariates.none().withLocation("time", annualExtremes.elapsed()));
        double p;
        try {
            p = ChiSquared.pValue(
                    2
                            * (drifting.fit(annualExtremes).logLikelihood()
                                    - steady.fit(annualExtremes).logLikelihood()),
                    1);
        } catch (AnalysisException e) {
            return Optional.empty();
        }
        if (!(p < SIGNIFICANCE)) {
            return Optional.empty();
        }
        return Optional.of(Notice.of(
                        "trend",
                        "The annual extremes have a trend (p = %s), so these return levels describe the middle of the record, not today.",
                        Figures.of(p, 2))
                .fact("p", p)
                .remedy("model it", Control.TREND, "location"));
    }
}

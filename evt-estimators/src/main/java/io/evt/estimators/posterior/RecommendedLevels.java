package io.evt.estimators.posterior;

import io.evt.core.result.AnalysisException;
import io.evt.core.result.Estimate;
import io.evt.core.result.Require;
import io.evt.core.result.Result;
import io.evt.core.series.BoundedSeries;
import io.evt.core.series.MovingWindow;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.estimators.fit.PhysicalLimit;
import io.evt.estimators.inference.ShapePrior;
import io.evt.estimators.peaks.PeriodWarnings;
import io.evt.estimators.peaks.Years;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * This project's own estimator of return levels, for any record and with no tuning. An instance is an immutable configuration:
 *
 * <pre>{@code RecommendedLevels.withDefaults().estimate(dailyRain).returnLevel(100)}</pre>
 *
 * <p>The T-year level is the one that a year's maximum passes with the chance 1/T. Annual extremes get the posterior of the GEV.
 * Any other record is cut down to the peaks of its events, and gets the posteriors of the GPD and of the rate over up to nine
 * thresholds, averaged by the evidence for each. So the interval allows for the threshold, the clustering and the rate.
 * docs/levels.md has the formulas.
 *
 * @since 0.2.0
 */
public final class RecommendedLevels {
    private static final int FEWEST_YEARS = 5;

    /** Wider than that of peaks, since maxima have no lower threshold to show that a tail is heavy. */
    private static final ShapePrior PRIOR_OF_MAXIMA = ShapePrior.student(0.07, 0.28);

    /** With these, the ends of an interval of maxima are found to about a hundredth of their distance from its middle. */
    private static final int CELLS = 48;

    private static final int DRAWS = 1500;

    private final @Nullable Threshold threshold;
    private final double confidence;
    private final @Nullable PhysicalLimit limit;
    private final int window;

    /** Whether annual extremes that reach 0 and never pass it are taken to have their limit there. */
    private final boolean findsLimit;

    private RecommendedLevels(
            @Nullable Threshold threshold,
            double confidence,
            @Nullable PhysicalLimit limit,
            int window,
            boolean findsLimit) {
        this.findsLimit = findsLimit;
        this.limit = limit;
        this.window = window;
        this.threshold = threshold;
        this.confidence = confidence;
    }

    /** Returns the estimator with 95% intervals. */
    public static RecommendedLevels withDefaults() {
        return new RecommendedLevels(null, Estimate.DEFAULT_CONFIDENCE, null, 1, true);
    }

    /** Returns this estimator with another level for its intervals. */
    public RecommendedLevels withConfidence(double level) {
        return new RecommendedLevels(threshold, Require.probability("confidence", level), limit, window, findsLimit);
    }

    /** Returns this estimator with one threshold, which its intervals then take as right. */
    public RecommendedLevels withThreshold(Threshold rule) {
        return new RecommendedLevels(rule, confidence, limit, window, findsLimit);
    }

    /**
     * Returns this estimator with a level that no value can pass. Only annual extremes can have a mass on a ceiling.
     *
     * @since 0.2.0
     */
    public RecommendedLevels withLimit(PhysicalLimit physical) {
        return new RecommendedLevels(threshold, confidence, physical, window, false);
    }

    /**
     * Returns this estimator with no limit. Otherwise annual extremes that reach 0, and never pass it, have a mass there.
     *
     * @since 0.2.0
     */
    public RecommendedLevels withoutLimit() {
        return new RecommendedLevels(threshold, confidence, null, window, false);
    }

    /**
     * Returns this estimator for the sums or means of a {@link MovingWindow} of so many steps. Windows that overlap are one event.
     *
     * @since 0.2.0
     */
    public RecommendedLevels withWindow(int steps) {
        return new RecommendedLevels(threshold, confidence, limit, Require.atLeast("window", steps, 1), findsLimit);
    }

    /** Returns whether there is one value a year and no threshold, so that each is taken as that year's extreme. */
    public boolean takesAsAnnual(Series series) {
        if (threshold != null || series.size() >= 1.25 * series.observedYears().orElse(0)) {
            return false;
        }
        // A list of storms may average one a year too, but has years with three. Two can be the ends of two water
        // years.
        return !series.isDated()
                || IntStream.range(2, series.size())
                        .allMatch(i -> series.time(i - 2).plusMonths(11).isBefore(series.time(i)));
    }

    /**
     * Estimates the tail of a series that has dates, or a stated number of values a year.
     *
     * @throws AnalysisException if it has neither, or too few extremes
     */
    public TailPosterior estimate(Series series) {
        series.require(FEWEST_YEARS, "An estimate of return levels");
        double years = series.observedYears().orElseThrow(PeriodWarnings::unknownRate);
        return takesAsAnnual(series)
                ? estimate(BoundedSeries.of(series))
                : new PeaksPosterior(threshold, confidence, limit, window).fit(series, years);
    }

    /**
     * Estimates the tail of annual extremes, of which some may be known only by bounds.
     *
     * @throws AnalysisException unless there is one value a year, and no threshold
     * @since 0.2.0
     */
    public TailPosterior estimate(BoundedSeries annual) {
        Series rows = annual.standIns();
        rows.require(FEWEST_YEARS, "An estimate of return levels")
                .observedYears()
                .orElseThrow(PeriodWarnings::unknownRate);
        if (!takesAsAnnual(rows)) {
            throw new AnalysisException(
                    "not-annual",
                    "The recommended levels take bounds only for one extreme a year, with no threshold. For other records, fit the GPD.");
        }
        return new MaximaPosterior(
                        PRIOR_OF_MAXIMA,
                        Double.NaN,
                        findsLimit ? PhysicalLimit.shownBy(annual).orElse(null) : limit,
                        confidence,
                        CELLS,
                        DRAWS)
                .fit(
                        annual,
                        Years.valuesPerYear(rows),
                        unused -> Result.builder().setting("model", "gev").build());
    }
}

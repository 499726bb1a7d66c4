package io.evt.estimators.posterior;

import io.evt.core.result.AnalysisException;
import io.evt.core.result.DetailKeys;
import io.evt.core.result.Estimate;
import io.evt.core.result.Keys;
import io.evt.core.result.Require;
import io.evt.core.result.Result;
import io.evt.core.series.Exceedances;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.estimators.fit.GpdFitter;
import io.evt.estimators.inference.PosteriorSampler;
import io.evt.estimators.inference.ShapePrior;
import io.evt.estimators.inference.TailDraws;
import io.evt.estimators.peaks.CapCheck;
import io.evt.estimators.peaks.EventLength;
import io.evt.estimators.peaks.LocalPeaks;
import io.evt.estimators.peaks.PeriodWarnings;
import io.evt.estimators.peaks.RecordChecks;
import io.evt.estimators.peaks.Years;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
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
 */
public final class RecommendedLevels {
    private static final int FEWEST_YEARS = 5;
    private static final int FEWEST_PEAKS = 8;

    /** The highest threshold has one peak a year, but this many in a short record. */
    private static final int USUAL_FEWEST = 15;

    private static final int RUNGS = 9;
    private static final double GROWTH = 1.5;

    /** The smaller peaks are small because they are peaks, and follow no tail. */
    private static final double MOST_SHARE = 0.6;

    /** More peaks than this add cost, but no accuracy that the model could honour. */
    private static final int MOST_PEAKS = 5000;

    /** An event lasts a month at most. Whatever lasts longer shows as good and bad years. */
    private static final int EVENTS_A_YEAR = 12;

    /** Wider than that of peaks, since maxima have no lower threshold to show that a tail is heavy. */
    private static final ShapePrior PRIOR_OF_MAXIMA = ShapePrior.student(0.07, 0.28);

    private final @Nullable Threshold threshold;
    private final double confidence;

    private RecommendedLevels(@Nullable Threshold threshold, double confidence) {
        this.threshold = threshold;
        this.confidence = confidence;
    }

    /** Returns the estimator with 95% intervals. */
    public static RecommendedLevels withDefaults() {
        return new RecommendedLevels(null, Estimate.DEFAULT_CONFIDENCE);
    }

    /** Returns this estimator with another level for its intervals. */
    public RecommendedLevels withConfidence(double level) {
        return new RecommendedLevels(threshold, Require.probability("confidence", level));
    }

    /** Returns this estimator with one threshold, which its intervals then take as right. */
    public RecommendedLevels withThreshold(Threshold rule) {
        return new RecommendedLevels(rule, confidence);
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
        return takesAsAnnual(series) ? ofAnnualExtremes(series) : ofPeaks(series, years);
    }

    private TailPosterior ofAnnualExtremes(Series maxima) {
        TailDraws draws =
                PosteriorSampler.ofMaxima(maxima.values(), PRIOR_OF_MAXIMA).draw(48, 4000);
        return BayesianFitter.ofMaxima(
                draws,
                maxima,
                Years.valuesPerYear(maxima),
                confidence,
                () -> Result.builder()
                        .setting("model", "gev")
                        .value("blocks", maxima.size())
                        .build());
    }

    private TailPosterior ofPeaks(Series series, double years) {
        int separation = EventLength.of(
                series, (int) Math.min(Years.valuesPerYear(series) / EVENTS_A_YEAR, series.size() / 100.0));
        LocalPeaks peaks = LocalPeaks.of(series, separation, threshold == null ? MOST_PEAKS + 1 : series.size());
        double[] thresholds = threshold == null ? ladder(peaks, years) : new double[] {threshold.level(series)};
        double lowest = thresholds[thresholds.length - 1];
        double[] excesses = peaks.over(lowest)
                .require(FEWEST_PEAKS, "An estimate of return levels")
                .excesses();
        if (StatUtils.min(excesses) == StatUtils.max(excesses)) {
            throw CapCheck.tooTied();
        }
        ThresholdLadder ladder = new ThresholdLadder(peaks, thresholds, years);
        TailDraws draws = ladder.mixture();
        double[] descending =
                IntStream.range(0, excesses.length).mapToDouble(peaks::value).toArray();
        return new TailPosterior(
                draws,
                confidence,
                new TailPosterior.Basis(
                        Recurrence.annual(years),
                        lowest,
                        false,
                        descending,
                        () -> describe(peaks, ladder, draws, descending, years),
                        () -> GpdFitter.withDefaults()
                                .fit(peaks.over(ladder.middle().threshold()))));
    }

    /** Returns distinct thresholds, the highest first. */
    private static double[] ladder(LocalPeaks peaks, double years) {
        double most = Math.min(MOST_PEAKS, MOST_SHARE * peaks.total());
        if (most < FEWEST_PEAKS) {
            throw new AnalysisException(
                    "too-few-exceedances",
                    "Return levels need at least %{minimum} separate events, but the record has %{events}. Use a longer record.",
                    (int) Math.ceil(FEWEST_PEAKS / MOST_SHARE),
                    peaks.total());
        }
        double first = Math.max(FEWEST_PEAKS, Math.min(Math.max(USUAL_FEWEST, years), most / GROWTH / GROWTH));
        double[] thresholds = DoubleStream.iterate(first, count -> count <= most, count -> GROWTH * count)
                .limit(RUNGS)
                .map(count -> peaks.thresholdFor((int) Math.round(count)))
                .distinct()
                .filter(level -> peaks.countAbove(level) >= FEWEST_PEAKS
                        && peaks.value(0) > peaks.value(peaks.countAbove(level) - 1))
                .toArray();
        if (thresholds.length == 0) {
            throw CapCheck.tooTied();
        }
        return thresholds;
    }

    private Result describe(
            LocalPeaks peaks, ThresholdLadder ladder, TailDraws draws, double[] descending, double years) {
        Series series = peaks.series();
        ThresholdLadder.Rung middle = ladder.middle();
        Result.Builder result = Result.builder()
                .setting("model", "gpd")
                .put(Keys.THRESHOLD_RULE, threshold == null ? "averaged" : threshold.rule())
                .put(Keys.RUN, peaks.separation())
                .number(Keys.THRESHOLD, middle.threshold())
                .number(
                        Keys.EXCEEDANCES,
                        Exceedances.of(series, Threshold.at(middle.threshold())).count())
                .number(Keys.CLUSTERS, middle.peaks())
                .put(Keys.SCALE, middle.draws().estimate(TailDraws.Draw::scale, confidence))
                .include(BayesianFitter.tail(draws, series, descending, confidence))
                .value("years", years)
                .value("ratePerYear", middle.peaks() / years)
                .put(DetailKeys.THRESHOLD_WEIGHTS, ladder.table());
        RecordChecks.ofTime(series).ifPresent(result::notice);
        return result.build();
    }
}

package io.evt.estimators.posterior;

import io.evt.core.result.AnalysisException;
import io.evt.core.result.DetailKeys;
import io.evt.core.result.Keys;
import io.evt.core.result.Result;
import io.evt.core.series.BoundedSeries;
import io.evt.core.series.Exceedances;
import io.evt.core.series.OrderStatistics;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.estimators.fit.PhysicalLimit;
import io.evt.estimators.inference.TailDraws;
import io.evt.estimators.model.PhysicalMass;
import io.evt.estimators.model.PlottingPositions;
import io.evt.estimators.peaks.CapCheck;
import io.evt.estimators.peaks.EventLength;
import io.evt.estimators.peaks.LocalPeaks;
import io.evt.estimators.peaks.RecordChecks;
import io.evt.estimators.peaks.Years;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Builds the recommended posterior of a record of many values a year, from the peaks of its events.
 *
 * @param threshold null for a ladder of them
 * @param window the steps of the moving window from which the values came
 */
record PeaksPosterior(
        @Nullable Threshold threshold,
        double confidence,
        @Nullable PhysicalLimit limit,
        int window) {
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

    TailPosterior fit(Series series, double years) {
        PhysicalMass mass = ceiling(series);
        int separation = Math.max(window - 1, EventLength.of(series, (int)
                Math.min(Years.valuesPerYear(series) / EVENTS_A_YEAR, series.size() / 100.0)));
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
                        () -> PlottingPositions.of(descending),
                        mass,
                        () -> PosteriorSummary.within(
                                mass,
                                describe(peaks, ladder, draws, descending, years).toBuilder()
                                        .include(mass == null ? Result.builder().build() : mass.toResult(confidence))),
                        () -> PosteriorSummary.likelihoodOfPeaks(confidence)
                                .fit(peaks.over(ladder.middle().threshold()))));
    }

    /** A floor under the mild values does not reach the peaks. */
    private @Nullable PhysicalMass ceiling(Series series) {
        if (limit == null || !limit.ceiling()) {
            return null;
        }
        if (PhysicalMass.of(BoundedSeries.of(Series.of(OrderStatistics.largest(series, 1))), limit.level(), true)
                        .count()
                > 0) {
            throw new AnalysisException(
                    "tied-values",
                    "The extremes reach their physical limit, so their peaks follow no GPD. Leave out any threshold, and take the annual extremes.");
        }
        return new PhysicalMass(limit.level(), true, 0, series.size());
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
                .include(PosteriorSummary.tail(draws, series, descending, true, confidence))
                .value("years", years)
                .value("ratePerYear", middle.peaks() / years)
                .put(DetailKeys.THRESHOLD_WEIGHTS, ladder.table());
        RecordChecks.ofTime(series).ifPresent(result::notice);
        return result.build();
    }
}

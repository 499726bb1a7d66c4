package io.evt.estimators.posterior;

import io.evt.core.numeric.Elementary;
import io.evt.core.resampling.Bootstrap;
import io.evt.core.result.Keys;
import io.evt.core.result.Result;
import io.evt.core.series.BoundedSeries;
import io.evt.core.series.OrderStatistics;
import io.evt.core.series.Series;
import io.evt.estimators.fit.GevFitter;
import io.evt.estimators.fit.IntervalMethod;
import io.evt.estimators.fit.PhysicalLimit;
import io.evt.estimators.inference.PosteriorSampler;
import io.evt.estimators.inference.ShapePrior;
import io.evt.estimators.inference.TailDraws;
import io.evt.estimators.inference.WeightedSampler;
import io.evt.estimators.model.BoundedSample;
import io.evt.estimators.model.Design;
import io.evt.estimators.model.FixedShapeSample;
import io.evt.estimators.model.PlottingPositions;
import io.evt.estimators.peaks.BoundedMaxima;
import io.evt.estimators.peaks.RecordChecks;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Builds the posterior of block maxima.
 *
 * @param shape NaN unless it is fixed
 * @param cells the grid over the shape, where every value was measured
 * @param count about how many draws are wanted
 */
record MaximaPosterior(
        ShapePrior prior, double shape, @Nullable PhysicalLimit limit, double confidence, int cells, int count) {
    /** A weighted draw counts for less than one of the exact sampler, so there are at least so many. */
    private static final int FEWEST_WEIGHTED = 8000;

    /**
     * Fits a record.
     *
     * @param perYear the maxima in a year; 0 if that is unknown
     * @param context gives more of the result, from the draws
     */
    TailPosterior fit(BoundedSeries record, double perYear, Function<TailDraws, Result> context) {
        BoundedMaxima maxima = BoundedMaxima.of(record, limit);
        Series values = maxima.values();
        BoundedSample sample = maxima.sample(Design.NONE);
        TailDraws draws = sample.isPlain() && Double.isNaN(shape)
                ? PosteriorSampler.ofMaxima(values.values(), prior).draw(cells, count)
                : WeightedSampler.draw(FixedShapeSample.of(sample, shape), prior, 1, Math.max(FEWEST_WEIGHTED, count));
        Supplier<PlottingPositions> points = () -> sample.isPlain()
                ? PlottingPositions.of(values.values())
                : PlottingPositions.of(sample.values(), sample.units());
        Supplier<Result> description = () -> {
            Result.Builder result = Result.builder()
                    .level("location", draws.estimate(draw -> draw.level(0), confidence))
                    .put(Keys.SCALE, draws.estimate(MaximaPosterior::scaleOfBlock, confidence))
                    .include(PosteriorSummary.tail(
                            draws,
                            record.standIns(),
                            OrderStatistics.largest(values, values.size()),
                            sample.isPlain(),
                            confidence))
                    .include(maxima.toResult(confidence))
                    .include(context.apply(draws));
            if (sample.isPlain()) {
                RecordChecks.ofMildest(values, record.standIns()).ifPresent(result::notice);
            }
            return PosteriorSummary.within(
                    maxima.mass(), perYear > 0 ? result.value("blocksPerYear", perYear) : result);
        };
        Recurrence recurrence = perYear > 0
                ? new Recurrence(perYear, false, Keys.YEARS, record.size() / perYear)
                : new Recurrence(1, false, "blocks", record.size());
        return new TailPosterior(
                draws,
                confidence,
                new TailPosterior.Basis(
                        recurrence,
                        Double.NEGATIVE_INFINITY,
                        true,
                        points,
                        maxima.mass(),
                        description,
                        () -> fitter().fit(record)));
    }

    private GevFitter fitter() {
        GevFitter free = GevFitter.withDefaults()
                .withIntervals(IntervalMethod.PROFILE, Bootstrap.withDefaults().withConfidence(confidence));
        GevFitter fitter = Double.isNaN(shape) ? free : free.withShape(shape);
        return limit == null ? fitter : fitter.withLimit(limit);
    }

    static double scaleOfBlock(TailDraws.Draw draw) {
        return draw.scale() * Elementary.exp(draw.shape() * draw.logRate());
    }
}

package io.evt.estimators.posterior;

import io.evt.core.result.Estimate;
import io.evt.core.result.Keys;
import io.evt.core.result.Require;
import io.evt.core.result.Result;
import io.evt.core.series.Blocks;
import io.evt.core.series.Exceedances;
import io.evt.core.series.OrderStatistics;
import io.evt.core.series.Series;
import io.evt.estimators.fit.GevFit;
import io.evt.estimators.fit.GevFitter;
import io.evt.estimators.fit.GpdFit;
import io.evt.estimators.fit.GpdFitter;
import io.evt.estimators.inference.PosteriorSampler;
import io.evt.estimators.inference.TailDraws;
import io.evt.estimators.peaks.CapCheck;
import io.evt.estimators.peaks.RecordChecks;
import io.evt.estimators.peaks.Years;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The posterior of the GEV or the GPD, by quadrature. An instance is an immutable configuration:
 *
 * <pre>{@code BayesianFitter.withDefaults().fit(Series.of(annualMaxima)).designLevel(100)}</pre>
 *
 * <p>Return periods mean what they do in a {@link GevFit} or a {@link GpdFit}, and the rate of the peaks is taken as known.
 */
public final class BayesianFitter {
    private static final int FEWEST_MAXIMA = 5;
    private static final int FEWEST_PEAKS = 8;
    private static final int CELLS = 160;
    private static final int DRAWS = 40_000;

    /** A draw for maxima visits each of them, so a long record gets fewer; its posterior is nearly normal. */
    private static final int BUDGET = 10_000_000;

    private final Prior prior;
    private final double confidence;

    private BayesianFitter(Prior prior, double confidence) {
        this.prior = prior;
        this.confidence = confidence;
    }

    /** Returns the flat prior, with 95% intervals. */
    public static BayesianFitter withDefaults() {
        return new BayesianFitter(Prior.FLAT, Estimate.DEFAULT_CONFIDENCE);
    }

    /** Returns this fitter with another prior. */
    public BayesianFitter withPrior(Prior other) {
        return new BayesianFitter(other, confidence);
    }

    /** Returns this fitter with another level for its intervals. */
    public BayesianFitter withConfidence(double level) {
        return new BayesianFitter(prior, Require.probability("confidence", level));
    }

    /** Fits the GEV to values that are block maxima already. */
    public TailPosterior fit(Series maxima) {
        return ofMaxima(
                maxima,
                Years.valuesPerYear(maxima),
                () -> Result.builder().value("blocks", maxima.size()).build());
    }

    /** Fits the GEV to the maxima of the complete blocks. */
    public TailPosterior fit(Blocks blocks) {
        return ofMaxima(Series.of(blocks.maxima()), blocks.perYear().orElse(0), blocks::toResult);
    }

    private TailPosterior ofMaxima(Series maxima, double perYear, Supplier<Result> source) {
        int count = Math.max(
                2000,
                Math.min(
                        DRAWS,
                        BUDGET / maxima.require(FEWEST_MAXIMA, "A GEV fit").size()));
        TailDraws draws =
                PosteriorSampler.ofMaxima(maxima.values(), prior.of(true)).draw(CELLS, count);
        return ofMaxima(
                draws,
                maxima,
                perYear,
                confidence,
                () -> source.get().toBuilder()
                        .setting("prior", prior)
                        .include(means(draws, true))
                        .build());
    }

    /** Returns the posterior of maxima, of which there are so many a year; 0 if that is unknown. */
    static TailPosterior ofMaxima(
            TailDraws draws, Series maxima, double perYear, double confidence, Supplier<Result> context) {
        int n = maxima.size();
        Recurrence recurrence = perYear > 0
                ? new Recurrence(perYear, false, Keys.YEARS, n / perYear)
                : new Recurrence(1, false, "blocks", n);
        double[] descending = OrderStatistics.largest(maxima, n);
        Supplier<Result> description = () -> {
            Result.Builder result = Result.builder()
                    .level("location", draws.estimate(draw -> draw.level(0), confidence))
                    .put(Keys.SCALE, draws.estimate(BayesianFitter::scaleOfBlock, confidence))
                    .include(tail(draws, maxima, descending, confidence))
                    .include(context.get());
            RecordChecks.ofMildest(maxima).ifPresent(result::notice);
            return (perYear > 0 ? result.value("blocksPerYear", perYear) : result).build();
        };
        return new TailPosterior(
                draws,
                confidence,
                new TailPosterior.Basis(
                        recurrence,
                        Double.NEGATIVE_INFINITY,
                        true,
                        descending,
                        description,
                        () -> GevFitter.withDefaults().fit(maxima)));
    }

    private static double scaleOfBlock(TailDraws.Draw draw) {
        return draw.scale() * Math.exp(draw.shape() * draw.logRate());
    }

    /** Fits the GPD to exceedances, such as the peaks of clusters. */
    public TailPosterior fit(Exceedances peaks) {
        double[] excesses = peaks.require(FEWEST_PEAKS, "A GPD fit").excesses();
        Series.of(excesses).require(FEWEST_PEAKS, "A GPD fit");
        OptionalDouble years = peaks.series().observedYears();
        double rate = peaks.count() / years.orElse(1);
        TailDraws draws = PosteriorSampler.ofExcesses(excesses, peaks.threshold(), rate, prior.of(false))
                .draw(CELLS, DRAWS);
        double[] descending = OrderStatistics.largest(
                Series.of(Arrays.stream(excesses)
                        .map(excess -> peaks.threshold() + excess)
                        .toArray()),
                peaks.count());
        Supplier<Result> description = () -> {
            Result.Builder result = peaks.toResult().toBuilder()
                    .put(Keys.SCALE, draws.estimate(TailDraws.Draw::scale, confidence))
                    .include(tail(draws, peaks.series(), descending, confidence))
                    .setting("prior", prior)
                    .include(means(draws, false));
            years.ifPresent(observed -> result.value("years", observed).value("ratePerYear", rate));
            RecordChecks.ofTime(peaks.series()).ifPresent(result::notice);
            return result.build();
        };
        Recurrence recurrence = years.isPresent() ? new Recurrence(1, true, Keys.YEARS, years.getAsDouble()) : null;
        return new TailPosterior(
                draws,
                confidence,
                new TailPosterior.Basis(
                        recurrence,
                        peaks.threshold(),
                        false,
                        descending,
                        description,
                        () -> GpdFitter.withDefaults().fit(peaks)));
    }

    /** Returns the shape, the doubts about the largest values, and the end point if the tail is more likely bounded than not. */
    static Result tail(TailDraws draws, Series series, double[] descending, double confidence) {
        // 1/(end − largest) passes smoothly through 0. It has one value in each cell of the grid, so several quantiles
        // stand for its median.
        double largest = descending[0];
        double nearness = StatUtils.mean(draws.quantiles(
                draw -> -draw.shape() / (draw.scale() + draw.shape() * (largest - draw.origin())),
                IntStream.rangeClosed(35, 65)
                        .mapToDouble(percent -> percent / 100.0)
                        .toArray()));
        Estimate shape = draws.estimate(TailDraws.Draw::shape, confidence);
        Result.Builder result = Result.builder()
                .put(Keys.SHAPE, shape)
                .number(
                        Keys.END_POINT,
                        nearness > 0 && shape.value() < 0 ? largest + 1 / nearness : Double.POSITIVE_INFINITY);
        RecordChecks.ofLargest(
                        series,
                        draws.quantiles(draw -> draw.intensityAbove(largest) / draw.intensityAbove(descending[1]), 0.5)[
                                0])
                .ifPresent(result::notice);
        CapCheck.of(Arrays.stream(descending).sorted().toArray()).ifPresent(result::notice);
        return result.build();
    }

    /** Returns the posterior means of the parameters, with their standard deviations. */
    private static Result means(TailDraws draws, boolean maxima) {
        Result.Builder result = Result.builder();
        if (maxima) {
            result.level("locationMean", draws.moments(draw -> draw.level(0)));
        }
        return result.value("scaleMean", draws.moments(maxima ? BayesianFitter::scaleOfBlock : TailDraws.Draw::scale))
                .value("shapeMean", draws.moments(TailDraws.Draw::shape))
                .build();
    }
}

package io.evt.estimators.posterior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.law.Gev;
import io.evt.core.resampling.Seeds;
import io.evt.core.series.BoundedSeries;
import io.evt.core.series.QuietYears;
import io.evt.core.series.Series;
import io.evt.estimators.inference.PosteriorSampler;
import io.evt.estimators.inference.ShapePrior;
import io.evt.estimators.inference.TailDraws;
import io.evt.testing.Failures;
import io.evt.testing.Tolerances;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small floods never decide the upper tail. */
class SmallValuesTest {
    private static final RecommendedLevels LEVELS = RecommendedLevels.withDefaults();

    private static Series annual(double... maxima) {
        return Series.of(maxima).withValuesPerYear(1);
    }

    /** Two years in five have a trickle, and the others a lognormal flood. */
    private static double[] arid(int years, long seed) {
        RandomGenerator random = Seeds.stream(seed, 0);
        return IntStream.range(0, years)
                .mapToDouble(year ->
                        Math.exp(year % 5 < 2 ? 1 + 1.5 * random.nextGaussian() : 7 + 0.8 * random.nextGaussian()))
                .toArray();
    }

    /** The slow version sums the censored likelihood, from the distribution's own functions, over a grid of μ, ln σ and ξ. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 0.8})
    void theCensoredPosteriorIsThatOfAPlainGrid(double power) {
        double[] maxima = new Gev(0, 1, 0.1).sample(40, Seeds.stream(1, 0));
        double threshold = 0.3;
        ShapePrior prior = ShapePrior.student(0.1, 0.2);
        double[] sums = new double[3];
        for (double location = -3; location < 2; location += 0.08) {
            for (double logScale = -2; logScale < 2; logScale += 0.08) {
                for (double shape = -0.99; shape < 2; shape += 0.04) {
                    Gev law = new Gev(location, Math.exp(logScale), shape);
                    double logLikelihood = Arrays.stream(maxima)
                            .map(x -> Math.log(x < threshold ? law.cumulative(threshold) : law.density(x)))
                            .sum();
                    double weight =
                            Math.exp(power * logLikelihood + prior.logDensity().applyAsDouble(shape));
                    sums[0] += weight;
                    sums[1] += weight * shape;
                    sums[2] += weight * law.survival(4);
                }
            }
        }
        TailDraws draws =
                PosteriorSampler.ofMaximaOver(maxima, threshold, power, prior).draw(96, 8000);
        assertThat(draws.mean(TailDraws.Draw::shape)).isCloseTo(sums[1] / sums[0], within(0.003));
        Tolerances.assertRelative(draws.mean(draw -> -Math.expm1(-draw.intensityAbove(4))), sums[2] / sums[0], 0.01);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void theSizesOfTricklesHaveNoSay(long seed) {
        double[] maxima = arid(60, seed);
        TailPosterior posterior = LEVELS.estimate(annual(maxima));
        assertThat(Failures.codes(posterior.toResult().warnings())).contains("small-values-censored");
        assertThat(posterior.returnLevel(100).value()).isLessThan(3 * StatUtils.max(maxima));
        double[] smaller = Arrays.stream(maxima)
                .map(flow -> flow < 100 ? flow / 1000 : flow)
                .toArray();
        Tolerances.assertRelative(
                LEVELS.estimate(annual(smaller)).returnLevel(100).value(),
                posterior.returnLevel(100).value(),
                1e-9);
    }

    @Test
    void shortPeriodsFollowTheRanksOfTheCensoredValues() {
        double[] maxima = arid(400, 1);
        TailPosterior posterior = LEVELS.estimate(annual(maxima));
        for (double period : new double[] {1.1, 1.25, 1.5, 1.9}) {
            double level = posterior.returnLevel(period).value();
            assertThat(Arrays.stream(maxima).filter(flow -> flow > level).count() / 400.0)
                    .isCloseTo(1 / period, within(0.015));
            Tolerances.assertRelative(posterior.returnPeriod(level).value(), period, 0.01);
        }
    }

    @Test
    void historyDoesNotBringTheTricklesBack() {
        double[] maxima = arid(60, 1);
        Series dated = Series.dated(
                IntStream.range(0, 60)
                        .mapToObj(i -> LocalDate.of(1960 + i, 1, 1))
                        .toList(),
                maxima);
        double largest = StatUtils.max(maxima);
        TailPosterior posterior =
                LEVELS.estimate(BoundedSeries.of(dated).withHistory(List.of(QuietYears.since(2 * largest, 1930))));
        assertThat(Failures.codes(posterior.toResult().warnings())).contains("small-values-censored");
        assertThat(posterior.returnLevel(100).value()).isBetween(0.5 * largest, 2 * largest);
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 20, 30})
    void tiedMinimaAreNoReasonToRefuse(int ties) {
        Gev law = new Gev(100, 10, 0);
        double[] maxima = IntStream.range(0, 40)
                .mapToDouble(rank -> law.quantile((Math.max(rank, ties - 1) + 0.5) / 40))
                .toArray();
        TailPosterior posterior = LEVELS.estimate(annual(maxima));
        assertThat(Failures.codes(posterior.toResult().warnings())).contains("tied-minimum");
        Tolerances.assertRelative(posterior.returnLevel(100).value(), law.quantile(0.99), 0.04);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void smallPeaksHaveNoSayEither(long seed) {
        RandomGenerator random = Seeds.stream(seed, 0);
        // A flood comes in two years out of three, and is exponential with a mean of 1000. Trickles come every month.
        double[] flows = IntStream.range(0, 60 * 365)
                .mapToDouble(day -> random.nextDouble() < 0.67 / 365
                        ? 1000 * random.nextExponential()
                        : day % 30 == 0 ? Math.exp(2 * random.nextGaussian() - 4) : 0)
                .toArray();
        TailPosterior posterior = LEVELS.estimate(Series.of(flows).withValuesPerYear(365));
        assertThat(Failures.codes(posterior.toResult().warnings())).contains("small-values-censored");
        assertThat(posterior.returnLevel(100).value() / (1000 * Math.log(67))).isBetween(0.5, 2.0);
    }
}

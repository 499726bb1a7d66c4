package io.evt.estimators.theta;

import static io.evt.testing.Tolerances.assertClosedForm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.law.Gev;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.Estimate;
import io.evt.core.series.Series;
import io.evt.core.spectrum.MaxSpectrum;
import io.evt.core.spectrum.SpectrumRegression;
import io.evt.testing.Data;
import io.evt.testing.Failures;
import io.evt.testing.Reference;
import io.evt.testing.Slow;
import io.evt.testing.Threads;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaxSpectrumIndexTest {

    /** Returns X_t = max(b X_t−1, (1 − b) Z_t) with unit Fréchet Z, whose θ is 1 − b. */
    private static double[] armax(double b, long seed) {
        double[] values = new Gev(1, 1, 1).sample(8192, Seeds.stream(seed, 0));
        for (int t = 1; t < values.length; t++) {
            values[t] = Math.max(b * values[t - 1], (1 - b) * values[t]);
        }
        return values;
    }

    @ParameterizedTest
    @CsvSource({"0.2,WLS,PERMUTATION", "0.5,GLS,PERMUTATION", "0.8,WLS,BOOTSTRAP"})
    @Slow
    void recoversAKnownIndex(double theta, SpectrumRegression regression, MaxSpectrum.Resampling resampling) {
        MaxSpectrumIndex estimator =
                MaxSpectrumIndex.withDefaults().withRegression(regression).withResampling(resampling);
        // About one path in fifty picks the noisy top scales, so it takes many paths to measure the error.
        double meanSquare = IntStream.range(0, 200)
                .mapToDouble(seed -> Math.pow(
                        estimator.estimate(armax(1 - theta, seed)).theta().value() - theta, 2))
                .average()
                .orElseThrow();
        // The published errors of the automatic choice on these processes are 0.044 to 0.075.
        assertThat(Math.sqrt(meanSquare)).isLessThan(0.11);
    }

    @Test
    void matchesThePublishedValuesForCrudeOil() {
        Series losses = Series.of(Data.losses(Data.shared("data/wti.csv"), "1986-01-02", "2007-03-06"));
        MaxSpectrumIndex estimator = MaxSpectrumIndex.withDefaults().withInner(25);
        assertThat(estimator.withScales(4, 5).estimate(losses.negate()).theta().value())
                .isCloseTo(0.59, within(0.02));
        assertThat(estimator.withScales(5, 6).estimate(losses).theta().value()).isCloseTo(0.56, within(0.02));
    }

    @Test
    void givesTheSameResultOnAnyNumberOfThreads() {
        double[] values = armax(0.5, 1);
        Callable<Map<String, Estimate>> estimate = () -> MaxSpectrumIndex.withDefaults()
                .withInner(3)
                .estimate(values)
                .toResult()
                .values();
        assertThat(Threads.on(1, estimate)).isEqualTo(Threads.on(4, estimate));
    }

    @Test
    void theNormalIntervalFollowsItsFormula() {
        Estimate theta = MaxSpectrumIndex.withDefaults()
                .withScales(5, 5)
                .estimate(armax(0.5, 1))
                .theta();
        assertClosedForm(theta.upper(), theta.value() * (1 + 1.959963985 * Math.PI / Math.sqrt(6 * 256)));
    }

    @Test
    void kruskalWallisMatchesRWithTies() {
        Reference expected = Reference.own("kruskal-wallis");
        double[][] groups = IntStream.range(0, 4)
                .mapToObj(g -> Arrays.copyOfRange(expected.numbers("values"), 50 * g, 50 * g + 50))
                .toArray(double[][]::new);
        double[][] p = KruskalWallis.overRanges(groups);
        assertClosedForm(p[0][1], expected.numbers("p")[0]);
        assertClosedForm(p[1][3], expected.numbers("p")[1]);
        assertClosedForm(p[0][3], expected.numbers("p")[2]);
    }

    @Test
    void theLongestThenLowestRangeWinsButNotByBeingConstant() {
        double[] low = new SplittableRandom(1).doubles(50, 0.3, 0.4).toArray();
        double[] high = Data.affine(low, 0.3, 1);
        double[] ones = Data.affine(low, 1, 0);
        assertThat(choose(low, low, high, high, ones, ones, ones)).contains(new ScaleRange(1, 2));
        assertThat(choose(low, low, high, high, high)).contains(new ScaleRange(3, 5));
        assertThat(choose(low, high, ones, ones)).isEmpty();
    }

    private static Optional<ScaleRange> choose(double[]... thetas) {
        return ScaleRange.longestStable(thetas, KruskalWallis.overRanges(thetas));
    }

    @Test
    void refusesDataItCannotUse() {
        MaxSpectrumIndex estimator = MaxSpectrumIndex.withDefaults();
        Failures.assertRefused("too-few-positive-values", () -> estimator.estimate(Data.affine(armax(0.5, 1), 0, -1)));
        Failures.assertRefused(
                "flat-spectrum",
                () -> estimator.estimate(
                        IntStream.range(0, 500).mapToDouble(i -> i % 2).toArray()));
        Failures.assertRefused(
                "scale-out-of-range", () -> estimator.withScales(3, 12).estimate(armax(0.5, 1)));
    }
}

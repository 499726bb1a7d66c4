package io.evt.estimators.theta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.process.Processes;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Estimate;
import io.evt.core.series.Series;
import io.evt.testing.Data;
import io.evt.testing.Failures;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class AutomaticIndexTest {
    private static final AutomaticIndex AUTO = AutomaticIndex.withDefaults();
    private static final double[] ARMAX = Processes.armax(0.5, 1).sample(8192, Seeds.stream(1, 0));

    @Test
    void isUnchangedByAnIncreasingTransformation() {
        assertThat(AUTO.estimate(Arrays.stream(ARMAX).map(x -> -1 / x).toArray())
                        .theta())
                .isEqualTo(AUTO.estimate(ARMAX).theta());
    }

    @Test
    void holesDoNotJoinTheirNeighbours() {
        // Independent values, each followed by a hole and then by its own copy: only a window across a hole sees pairs.
        double[] values = Processes.normal().sample(30_000, Seeds.stream(1, 0));
        for (int t = 10; t + 1 < values.length; t += 11) {
            values[t] = Double.NaN;
            values[t + 1] = values[t - 1];
        }
        assertThat(AUTO.estimate(values).theta().value()).isGreaterThan(0.96);
        assertThat(AUTO.estimate(Arrays.stream(values).filter(Double::isFinite).toArray())
                        .theta()
                        .value())
                .isLessThan(0.93);
    }

    @Test
    void warnsOnlyWhereTheEstimateDrifts() {
        double[] noise = Processes.normal().sample(8000, Seeds.stream(1, 0));
        assertThat(Failures.codes(AUTO.estimate(IntStream.range(0, noise.length)
                                .mapToDouble(t -> noise[t] + t / 1000.0)
                                .toArray())
                        .warnings()))
                .contains("still-drifting");
        assertThat(AUTO.estimate(Data.exampleLosses()).warnings()).isEmpty();
        assertThat(IntStream.range(0, 50)
                        .filter(i -> !AUTO.estimate(Processes.armax(0.5, 1).sample(8192, Seeds.stream(2, i)))
                                .warnings()
                                .isEmpty())
                        .count())
                .isLessThan(5);
    }

    @Test
    void oddSeriesGiveAnIndexWithinItsIntervalOrAClearRefusal() {
        for (int i = 0; i < 300; i++) {
            RandomGenerator random = Seeds.stream(3, i);
            double grain = Math.exp(random.nextDouble(-4, 3));
            double trend = i % 4 == 0 ? random.nextDouble(-1, 1) : 0;
            double holes = i % 3 == 0 ? random.nextDouble(0.3) : 0;
            double[] noise = Processes.armax(0.5, 2).sample(random.nextInt(25, 400), random);
            double[] values = IntStream.range(0, noise.length)
                    .mapToDouble(
                            t -> random.nextDouble() < holes ? Double.NaN : Math.floor((noise[t] + trend * t) / grain))
                    .toArray();
            try {
                Estimate theta = AUTO.withDetails(true).estimate(values).theta();
                assertThat(theta.value()).as("series %d", i).isPositive().isBetween(theta.lower(), theta.upper());
            } catch (AnalysisException e) {
                assertThat(e.code()).isIn("too-few-values", "constant-series", "too-few-exceedances", "too-many-holes");
            }
        }
    }

    @Test
    void slidingMaximaAgreeWithTheObviousLoop() {
        int[] values = Seeds.stream(1, 0).ints(300, 0, 50).toArray();
        for (int window : new int[] {1, 2, 3, 7, 16, 33, 300}) {
            int[] obvious = IntStream.rangeClosed(0, 300 - window)
                    .map(t -> Arrays.stream(values, t, t + window).max().orElseThrow())
                    .toArray();
            assertThat(SlidingMaxima.of(values, window)).startsWith(obvious);
        }
    }

    @Test
    void theSlopeOnCoarseLevelsAgreesWithTheFormulaOnExactRanks() {
        Series series = Series.of(ARMAX);
        double[] ascending = Arrays.stream(ARMAX).sorted().toArray();
        RankLevels levels = new RankLevels(series, ascending, 8);
        IntToDoubleFunction size = b -> Math.exp(-Gamma.GAMMA
                - IntStream.rangeClosed(0, 8192 - b)
                        .mapToDouble(t -> Math.log(
                                -Math.log((Arrays.binarySearch(ascending, StatUtils.max(ARMAX, t, b)) + 1) / 8193.0)))
                        .average()
                        .orElseThrow());
        assertThat(new EffectiveSize(levels, levels.without(-1)).slope(4, 1))
                .isCloseTo((size.applyAsDouble(12) - size.applyAsDouble(4)) / 8, within(0.003));
    }
}

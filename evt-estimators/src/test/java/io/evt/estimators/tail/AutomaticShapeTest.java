package io.evt.estimators.tail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.law.Gpd;
import io.evt.core.process.Processes;
import io.evt.core.process.RandomProcess;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.Estimate;
import io.evt.core.series.Threshold;
import io.evt.estimators.study.Accuracy;
import io.evt.estimators.study.Study;
import io.evt.testing.Data;
import io.evt.testing.Failures;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AutomaticShapeTest {
    private static final AutomaticShape AUTO = AutomaticShape.withDefaults();

    @ParameterizedTest
    @CsvSource({"-1000, 1", "1e6, 50", "0, 1e-9"})
    void aShiftOrAScalingChangesNothing(double offset, double factor) {
        double[] values = Processes.student(4).sample(3000, Seeds.stream(1, 0));
        Estimate plain = AUTO.estimate(values).shape();
        Estimate moved = AUTO.estimate(Data.affine(values, offset, factor)).shape();
        assertThat(new double[] {moved.value(), moved.lower(), moved.upper()})
                .containsExactly(new double[] {plain.value(), plain.lower(), plain.upper()}, within(1e-7));
    }

    @Test
    void theIntervalHoldsOnClustersWhereThatOfTheMomentEstimatorDoesNot() {
        Study study = Study.of(200, 1);
        RandomProcess armax = Processes.armax(0.8, 2);
        assertThat(study.accuracy(
                                armax,
                                5000,
                                0.5,
                                series -> AUTO.estimate(series).shape())
                        .coverage())
                .isGreaterThan(0.88);
        assertThat(study.accuracy(
                                armax,
                                5000,
                                0.5,
                                series -> TailEstimator.moment()
                                        .withThreshold(Threshold.quantile(0.95))
                                        .estimate(series)
                                        .shape())
                        .coverage())
                .isLessThan(0.8);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.8, 0.95})
    void dryDaysDoNotMakeATailHeavy(double dry) {
        Gpd wet = new Gpd(0, 1, 0.15);
        RandomProcess rain =
                (length, random) -> DoubleStream.generate(() -> random.nextDouble() < dry ? 0 : wet.sample(random))
                        .limit(length)
                        .toArray();
        Accuracy accuracy = Study.of(100, 1)
                .accuracy(rain, 20_000, 0.15, series -> AUTO.estimate(series).shape());
        assertThat(accuracy.bias()).isCloseTo(0, within(0.07));
        assertThat(accuracy.coverage()).isGreaterThan(0.88);
    }

    @ParameterizedTest
    @CsvSource({"0, false", "0.7, true"})
    void aNamedEstimatorWarnsOfClusters(double b, boolean warned) {
        double[] values = Processes.armax(b, 2).sample(5000, Seeds.stream(1, 0));
        for (TailEstimator named : List.of(TailEstimator.hill(), TailEstimator.moment())) {
            assertThat(Failures.codes(named.estimate(values).warnings()).contains("clustered-peaks"))
                    .isEqualTo(warned);
        }
        assertThat(AUTO.estimate(values).warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2})
    void coarseRoundingDoesNotBoundATail(double step) {
        RandomProcess rounded =
                (length, random) -> DoubleStream.generate(() -> step * Math.rint(random.nextExponential() / step))
                        .limit(length)
                        .toArray();
        assertThat(Study.of(50, 1)
                        .accuracy(
                                rounded,
                                10_000,
                                0,
                                series -> AUTO.estimate(series).shape())
                        .coverage())
                .isGreaterThan(0.88);
    }

    @Test
    void twoValuesShowNoTail() {
        Failures.assertRefused(
                "tied-values",
                () -> AUTO.estimate(IntStream.range(0, 1000)
                        .mapToDouble(t -> t % 10 == 0 ? 1 : 0)
                        .toArray()));
    }
}

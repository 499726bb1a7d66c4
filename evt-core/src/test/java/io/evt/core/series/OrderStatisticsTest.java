package io.evt.core.series;

import static io.evt.testing.Tolerances.assertRelative;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrderStatisticsTest {

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 50, 1001, 40_000})
    void selectionAgreesWithAFullSort(int n) {
        SplittableRandom random = new SplittableRandom(n);
        for (int distinct : new int[] {1, 3, 100, Integer.MAX_VALUE}) {
            double[] values = random.ints(n, 0, distinct).asDoubleStream().toArray();
            double[] sorted = Arrays.stream(values).sorted().toArray();
            double[] before = values.clone();
            for (double p : new double[] {0, 0.1, 0.5, 0.9, 0.95, 0.999, 1}) {
                double h = (n - 1) * p;
                double low = sorted[(int) Math.floor(h)];
                assertRelative(
                        OrderStatistics.quantile(values, p),
                        low + (h - Math.floor(h)) * (sorted[(int) Math.ceil(h)] - low),
                        1e-12);
            }
            int k = n / 20 + 1;
            assertThat(OrderStatistics.largest(Series.of(values), k))
                    .containsExactly(IntStream.range(0, k)
                            .mapToDouble(i -> sorted[n - 1 - i])
                            .toArray());
            assertThat(values).containsExactly(before);
        }
    }

    @Test
    void aQuantileThatFallsOnAValueIsThatValue() {
        Series series = Series.of(IntStream.rangeClosed(0, 100).asDoubleStream().toArray());
        assertThat(Exceedances.of(series, Threshold.quantile(0.29)).count()).isEqualTo(71);
    }
}

package io.evt.estimators.order;

import static org.assertj.core.api.Assertions.assertThat;

import io.evt.core.resampling.Seeds;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WeightedQuantilesTest {
    @Test
    void agreesWithASortOnTiesInfinitiesAndAnyRange() {
        for (int trial = 0; trial < 300; trial++) {
            RandomGenerator random = Seeds.stream(1, trial);
            double power = random.nextDouble(0, 40);
            double[] odd = {0, 1, -1, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
            double[] values = random.doubles(1 + random.nextInt(400))
                    .map(u -> u < 0.2 ? odd[random.nextInt(odd.length)] : (u - 0.5) * Math.pow(u, -power))
                    .toArray();
            // Whole weights add up exactly, in any order.
            double[] weights = random.ints(values.length, 1, 5).asDoubleStream().toArray();
            double[] repeated = IntStream.range(0, values.length)
                    .boxed()
                    .flatMapToDouble(i -> DoubleStream.generate(() -> values[i]).limit((long) weights[i]))
                    .sorted()
                    .toArray();
            WeightedQuantiles quantiles = WeightedQuantiles.of(values, weights);
            for (int weight = 0; weight <= repeated.length + 1; weight++) {
                assertThat(quantiles.at(weight))
                        .isEqualTo(repeated[Math.max(0, Math.min(repeated.length, weight) - 1)]);
            }
        }
    }
}

package io.evt.estimators.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.law.Gev;
import io.evt.core.resampling.Seeds;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExposureCurveTest {
    /** The likelihood has n times this logarithm, and that is what must be right. */
    @ParameterizedTest
    @ValueSource(ints = {5, 50, 500, 5000})
    void matchesThePlainSum(int n) {
        RandomGenerator random = Seeds.stream(1, n);
        double[] sorted =
                Arrays.stream(new Gev(0, 1, 0.1).sample(n, random)).sorted().toArray();
        double[] transformed =
                Arrays.stream(sorted).map(value -> value - sorted[0]).toArray();
        ExposureCurve curve = new ExposureCurve(transformed, -4, 4);
        for (double logScale : DoubleStream.concat(DoubleStream.of(-4, 4), random.doubles(200, -4, 4))
                .toArray()) {
            double plain = Math.log(Arrays.stream(transformed)
                    .map(t -> Math.exp(-t / Math.exp(logScale)))
                    .sum());
            assertThat(n * curve.at(logScale)).isCloseTo(n * plain, within(1e-3));
        }
    }
}

package io.evt.core.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import io.evt.core.resampling.Seeds;
import java.util.List;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class ElementaryTest {
    /** The expected values are those of {@link StrictMath}. */
    @Test
    void isWithinAFewUnitsInTheLastPlaceAtEverySize() {
        RandomGenerator random = Seeds.stream(1, 0);
        for (int i = 0; i < 200_000; i++) {
            double x = random.nextDouble(-1, 1) * Math.pow(10, random.nextDouble(-12, 2.85));
            check(Elementary.exp(x), StrictMath.exp(x), x);
            check(Elementary.expm1(x), StrictMath.expm1(x), x);
            double positive = i % 2 == 0 ? StrictMath.exp(x) : random.nextDouble(0.5, 2);
            check(Elementary.log(positive), StrictMath.log(positive), positive);
        }
    }

    private static void check(double actual, double expected, double at) {
        if (!(Math.abs(actual - expected) <= 4 * Math.ulp(expected))) {
            throw new AssertionError(actual + " for " + expected + " at " + at);
        }
    }

    @Test
    void agreesWithMathAtTheEdges() {
        for (double x : new double[] {
            0, -1e4, 1e4, 709.5, -740, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.MIN_VALUE
        }) {
            assertThat(List.of(Elementary.exp(x), Elementary.expm1(x))).isEqualTo(List.of(Math.exp(x), Math.expm1(x)));
        }
        for (double x :
                new double[] {0, -1, 1, Double.NaN, Double.POSITIVE_INFINITY, Double.MIN_VALUE, Double.MAX_VALUE}) {
            assertThat(List.of(Elementary.log(x))).isEqualTo(List.of(Math.log(x)));
        }
    }
}

package io.evt.core.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.resampling.Seeds;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class ShapeTransformTest {
    @Test
    void expandAgreesWithTheLibraryFunctionToRounding() {
        RandomGenerator random = Seeds.stream(1, 0);
        for (int i = 0; i < 100_000; i++) {
            double shape = Math.scalb(random.nextDouble(-1, 1), -random.nextInt(random.nextBoolean() ? 4 : 60));
            double y = random.nextDouble(-5, 15);
            double expected = StrictMath.expm1(shape * y) / shape;
            assertThat(ShapeTransform.expand(shape, y)).isCloseTo(expected, within(8 * Math.ulp(expected)));
        }
    }

    @Test
    void anInfiniteVariateReachesTheEndPoint() {
        assertThat(ShapeTransform.expand(-0.25, Double.POSITIVE_INFINITY)).isEqualTo(4);
        assertThat(ShapeTransform.expand(0, Double.POSITIVE_INFINITY)).isInfinite();
    }
}

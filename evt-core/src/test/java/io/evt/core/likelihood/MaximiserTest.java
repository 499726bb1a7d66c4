package io.evt.core.likelihood;

import static io.evt.testing.Tolerances.assertClosedForm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.result.Status;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class MaximiserTest {
    /** Minus Rosenbrock's function, whose maximum is at (1, 1). */
    private static final LogLikelihood BANANA = (p, g, h) -> {
        double valley = p[1] - p[0] * p[0];
        g[0] = 400 * p[0] * valley + 2 * (1 - p[0]);
        g[1] = -200 * valley;
        h[0][0] = 400 * valley - 800 * p[0] * p[0] - 2;
        h[1][0] = 400 * p[0];
        h[1][1] = -200;
        return -100 * valley * valley - (1 - p[0]) * (1 - p[0]);
    };

    @Test
    void followsACurvedRidgeFromAnyStart() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 100; i++) {
            Maximum maximum = Maximiser.maximise(
                    BANANA, Bounds.none(2), random.doubles(2, -3, 3).toArray());
            assertThat(maximum.status()).isEqualTo(Status.OK);
            assertThat(maximum.point()).containsExactly(new double[] {1, 1}, within(1e-6));
        }
    }

    @Test
    void reportsABoundThatHoldsAParameterButNotAFixedOne() {
        Maximum bounded = Maximiser.maximise(BANANA, Bounds.none(2).with(0, -1, 0.5), new double[] {-1, 2});
        assertThat(bounded.status()).isEqualTo(Status.BOUNDARY);
        assertThat(bounded.point()).containsExactly(new double[] {0.5, 0.25}, within(1e-8));

        Maximum fixed = Maximiser.maximise(BANANA, Bounds.none(2).fix(0, 0.5), new double[] {0, 2});
        assertThat(fixed.status()).isEqualTo(Status.OK);
        assertClosedForm(fixed.standardError(0, 1), Math.sqrt(1.0 / 200));
    }

    @Test
    void neverAcceptsASaddleASlopeOrAnImpossibleStart() {
        LogLikelihood saddle = (p, g, h) -> {
            g[0] = -2 * p[0];
            g[1] = 2 * p[1];
            h[0][0] = -2;
            h[1][1] = 2;
            return p[1] * p[1] - p[0] * p[0];
        };
        LogLikelihood slope = (p, g, h) -> {
            g[0] = 1;
            return p[0];
        };
        assertThat(Maximiser.maximise(saddle, Bounds.none(2), new double[] {1, 0})
                        .status())
                .isEqualTo(Status.FAILED);
        assertThat(Maximiser.maximise(slope, Bounds.none(1), new double[1]).status())
                .isEqualTo(Status.FAILED);
        assertThat(Maximiser.maximise((p, g, h) -> Double.NaN, Bounds.none(1), new double[1])
                        .status())
                .isEqualTo(Status.FAILED);
    }
}

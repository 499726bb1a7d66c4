package io.evt.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.likelihood.LogLikelihood;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Checks analytic derivatives against central differences. */
public final class Derivatives {
    private static final double STEP = 1e-6;

    private Derivatives() {}

    /** Checks every parameter except those that the likelihood ignores. */
    public static void assertAgree(LogLikelihood likelihood, double[] point, int... ignored) {
        int size = point.length;
        double[] gradient = new double[size];
        double[][] hessian = new double[size][size];
        assertThat(likelihood.evaluate(point, gradient, hessian)).isFinite();
        int[] used = IntStream.range(0, size)
                .filter(i -> Arrays.stream(ignored).noneMatch(j -> j == i))
                .toArray();
        for (int i : used) {
            double[] above = new double[size];
            double[] below = new double[size];
            double rise = shifted(likelihood, point, i, STEP, above) - shifted(likelihood, point, i, -STEP, below);
            assertClose(gradient[i], rise / (2 * STEP), "gradient " + i, point);
            for (int j : used) {
                assertClose(
                        hessian[Math.max(i, j)][Math.min(i, j)],
                        (above[j] - below[j]) / (2 * STEP),
                        "hessian " + i + "," + j,
                        point);
            }
        }
    }

    private static double shifted(LogLikelihood likelihood, double[] point, int index, double step, double[] gradient) {
        double[] moved = point.clone();
        moved[index] += step;
        return likelihood.evaluate(moved, gradient, new double[point.length][point.length]);
    }

    private static void assertClose(double analytic, double numeric, String what, double[] point) {
        assertThat(analytic)
                .as("%s at %s", what, Arrays.toString(point))
                .isCloseTo(numeric, within(1e-5 * (1 + Math.abs(numeric))));
    }
}

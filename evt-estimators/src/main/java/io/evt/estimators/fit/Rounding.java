package io.evt.estimators.fit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The grid on which a sample was recorded, such as rainfall in hundredths of an inch. */
final class Rounding {
    private static final double NOISE = 1e-9;

    private Rounding() {}

    /**
     * Returns the map that records a value as coarsely as these were, judged by the least step between two of them. It
     * keeps a positive value positive, so an excess stays one. Without ties it is the identity.
     */
    static DoubleUnaryOperator like(double[] values) {
        return to(step(values), StatUtils.min(values));
    }

    /** Returns the least step between two values; 0 unless some are tied. */
    static double step(double[] values) {
        double[] ascending = Arrays.stream(values).sorted().toArray();
        double[] steps = IntStream.range(1, ascending.length)
                .mapToDouble(i -> ascending[i] - ascending[i - 1])
                .filter(step -> step > NOISE)
                .toArray();
        return steps.length == 0 || steps.length == ascending.length - 1 ? 0 : StatUtils.min(steps);
    }

    /** Returns the map on to the grid that has a step and holds a value. */
    static DoubleUnaryOperator to(double step, double held) {
        if (step == 0) {
            return DoubleUnaryOperator.identity();
        }
        double firstAboveZero = held - step * (Math.ceil(held / step - 1e-6) - 1);
        return value -> firstAboveZero + step * Math.floor(value / step);
    }
}

package io.evt.estimators.tail;

import io.evt.estimators.order.LogMoments;
import java.util.Optional;
import java.util.function.IntFunction;

/** The moment estimator of Dekkers, Einmahl and de Haan (1989), which holds for a shape of either sign. */
final class Moment implements ShapeFormula {

    @Override
    public String name() {
        return "moment";
    }

    @Override
    public IntFunction<Point> over(double[] descending) {
        LogMoments moments = new LogMoments(descending);
        return k -> {
            double shape = moments.momentShape(k);
            return new Point(shape, Math.sqrt(variance(shape) / k), moments.momentScale(k));
        };
    }

    private static double variance(double xi) {
        if (xi >= 0) {
            return 1 + xi * xi;
        }
        return (1 - xi) * (1 - xi) * (1 - 2 * xi) * (1 - xi + 6 * xi * xi) / ((1 - 3 * xi) * (1 - 4 * xi));
    }

    @Override
    public boolean takesLogarithms() {
        return true;
    }

    @Override
    public Optional<BiasAdjustment> biasAdjustment() {
        return Optional.of(BiasAdjustment.MOMENT);
    }
}

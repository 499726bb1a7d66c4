package io.evt.estimators.tail;

import io.evt.core.numeric.ShapeTransform;
import java.util.function.IntFunction;

/** The estimator of Pickands (1975), from X(k), X(2k) and X(4k). */
final class Pickands implements ShapeFormula {
    private static final double LN_2 = Math.log(2);

    @Override
    public String name() {
        return "Pickands";
    }

    @Override
    public int valuesNeeded(int k) {
        return 4 * k;
    }

    @Override
    public IntFunction<Point> over(double[] descending) {
        return k -> {
            double middle = descending[2 * k - 1];
            double shape = Math.log((descending[k - 1] - middle) / (middle - descending[4 * k - 1])) / LN_2;
            double slope = ShapeTransform.expand(shape, LN_2);
            return new Point(shape, Math.sqrt((Math.pow(2, 2 * shape + 1) + 1) / k) / (2 * slope * LN_2), Double.NaN);
        };
    }
}

package io.evt.joint.margin;

import io.evt.core.law.Gpd;
import io.evt.core.numeric.Order;
import io.evt.core.result.AnalysisException;
import io.evt.core.series.OrderStatistics;
import io.evt.core.series.Threshold;
import io.evt.estimators.fit.GpdFitter;
import java.util.Arrays;

/**
 * The law of one series: its ranks up to a threshold, and a GPD beyond. A <em>score</em> is −ln of the chance of a larger value,
 * so it is unit exponential whatever the series.
 */
public final class Margin {
    /** The score of a value past the end of a bounded tail. */
    public static final double IMPOSSIBLE = 50;

    /** So large a share of equal values, such as dry days, says nothing of their order, and is no grain of measurement. */
    private static final double MASS = 0.2;

    private final double[] ascending;
    private final Gpd tail;
    private final double tailScore;

    private Margin(double[] ascending, Gpd tail, double share) {
        this.ascending = ascending;
        this.tail = tail;
        this.tailScore = -Math.log(share);
    }

    /** Fits sorted values, which it keeps. An error names the series. */
    public static Margin of(String name, double[] ascending, double threshold) {
        int under = Order.countUpTo(ascending, threshold);
        try {
            Gpd tail = GpdFitter.withDefaults()
                    .fit(
                            Arrays.copyOfRange(ascending, Math.max(0, under - 1), ascending.length),
                            Threshold.at(threshold))
                    .law();
            return new Margin(ascending, tail, 1 - (double) under / ascending.length);
        } catch (AnalysisException e) {
            throw Members.about(name, e);
        }
    }

    /** Returns how many sorted values lie in or under the highest mass of equal ones; 0 if there is none. */
    public static int countToMass(double[] ascending) {
        int size = (int) Math.ceil(MASS * ascending.length);
        for (int top = ascending.length; top >= size; top--) {
            if (ascending[top - 1] == ascending[top - size]) {
                return top;
            }
        }
        return 0;
    }

    /** Returns the value of the highest such mass; NaN if there is none. */
    public double mass() {
        int count = countToMass(ascending);
        return count == 0 ? Double.NaN : ascending[count - 1];
    }

    /** Returns the score of a value that lies a share of the way through those that equal it. */
    public double scoreWithin(double x, double share) {
        int under = Order.countUpTo(ascending, Math.nextDown(x));
        return -Math.log1p(-(under + 0.5 + share * (Order.countUpTo(ascending, x) - under)) / (ascending.length + 1));
    }

    public Gpd tail() {
        return tail;
    }

    public double score(double x) {
        return x > tail.threshold()
                ? Math.min(IMPOSSIBLE, tailScore + tail.residual(x))
                : -Math.log1p(-Math.max(0.5, Order.countUpTo(ascending, x)) / (ascending.length + 1.0));
    }

    public double level(double score) {
        return score > tailScore
                ? tail.inverseSurvival(Math.exp(tailScore - score))
                : OrderStatistics.quantileOfSorted(ascending, Math.max(0, -Math.expm1(-score)));
    }

    /** Returns this law with another shape, and the scale that the likelihood would then choose, to first order. */
    Margin withShape(double shape) {
        double scale = tail.scale() * Math.exp((tail.shape() - shape) / Math.max(0.5, 1 + tail.shape()));
        return new Margin(ascending, new Gpd(tail.threshold(), scale, shape), Math.exp(-tailScore));
    }
}

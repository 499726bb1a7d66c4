package io.evt.core.numeric;

import io.evt.core.result.SettingException;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** The map between a standardised value z and its reduced variate y, on which the tail is exponential. */
public final class ShapeTransform {
    /** From this |ξy| up, exp(ξy) − 1 loses under two bits to cancellation. */
    private static final double SERIES_LIMIT = 0.35;

    /** 1/(k + 1)!, the series of (exp(w) − 1)/w, up to the term that is below rounding at the limit. */
    private static final double[] SERIES = IntStream.rangeClosed(1, 13)
            .mapToDouble(k -> 1.0 / CombinatoricsUtils.factorial(k))
            .toArray();

    private ShapeTransform() {}

    /** Returns y = ln(1 + ξz)/ξ; infinite beyond an end point. */
    public static double reduce(double shape, double z) {
        double w = shape * z;
        if (shape == 0 || Math.abs(w) < 1e-17) {
            return z;
        }
        // Dividing by the rounded w cancels the rounding of 1 + w, at a third of the cost of Math.log1p.
        double sum = 1 + Math.max(w, -1);
        return sum == 1
                ? z
                : sum == 0 || !Double.isFinite(sum) ? Math.log(sum) / shape : Math.log(sum) * (z / (sum - 1));
    }

    /** Returns z = (exp(ξy) − 1)/ξ. It is the inner loop of simulations, where {@link Math#expm1} would take three times as long. */
    public static double expand(double shape, double y) {
        if (shape == 0) {
            return y;
        }
        double w = shape * y;
        if (!(Math.abs(w) < SERIES_LIMIT)) {
            return (Math.exp(w) - 1) / shape;
        }
        double sum = 0;
        for (int k = SERIES.length - 1; k >= 0; k--) {
            sum = SERIES[k] + w * sum;
        }
        return y * sum;
    }

    /** Returns ln of exp(−(1 + ξ)y), the density of the tail's intensity, which is flat up to its end at ξ = −1. */
    public static double logIntensity(double shape, double z, double y) {
        if (shape * z < -1) {
            return Double.NEGATIVE_INFINITY;
        }
        return shape == -1 ? 0 : -(1 + shape) * y;
    }

    /** Returns a probability, which may be 0 or 1. */
    public static double requireProbability(double p) {
        if (!(p >= 0 && p <= 1)) {
            throw new SettingException("A probability must lie between 0 and 1, but is %s.", p);
        }
        return p;
    }
}

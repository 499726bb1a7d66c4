package io.evt.estimators.model;

import io.evt.core.likelihood.Jet;
import java.util.stream.IntStream;

/** y = ln(1 + ξz)/ξ and its derivatives in ξ, accurate through ξ = 0. Mutable, so that a hot loop allocates nothing. */
final class ReducedVariate {
    /** Above this |ξ| the closed forms lose under six digits to cancellation, and only in the second derivative. */
    static final double SMALL_SHAPE = 0.01;

    private static final double SMALL_PRODUCT = 0.04;
    private static final int TERMS = 12;
    private static final double[] SECOND_DERIVATIVE_SERIES = IntStream.range(0, TERMS)
            .mapToDouble(k -> (k + 1.0) * (k + 2) / (k + 3))
            .toArray();

    double y;
    double dShape;
    double dShape2;

    /** 1/(1 + ξz), the derivative of y in z. */
    double dz;

    /** Evaluates at one point, and returns whether it is inside the support. */
    boolean set(double shape, double z) {
        double w = shape * z;
        if (!(w > -1)) {
            return false;
        }
        dz = 1 / (1 + w);
        double zr = z * dz;
        if (Math.abs(shape) < SMALL_SHAPE && Math.abs(w) < SMALL_PRODUCT) {
            // Only the second derivative needs a series: run downwards, the recurrences below do not cancel.
            double series = 0;
            for (int k = TERMS - 1; k >= 0; k--) {
                series = SECOND_DERIVATIVE_SERIES[k] - w * series;
            }
            dShape2 = z * z * z * series;
            dShape = -0.5 * (zr * zr + shape * dShape2);
            y = zr - shape * dShape;
        } else {
            double inverse = 1 / shape;
            y = Math.log(1 + w) * inverse;
            dShape = (zr - y) * inverse;
            dShape2 = -(zr * zr + 2 * dShape) * inverse;
        }
        return true;
    }

    /** Returns the y that was last set, with its derivatives in μ, τ and ξ as {@link PointTerms} gives them. */
    Jet jet(double shape, double z, double inverseScale) {
        double yMu = -dz * inverseScale;
        double yTau = -dz * z;
        return new Jet(
                ParameterIndex.PLAIN,
                y,
                yMu,
                yTau,
                dShape,
                -shape * yMu * yMu,
                -dz * yMu,
                -dz * yTau,
                yTau * yMu,
                yTau * yTau,
                dShape2);
    }
}

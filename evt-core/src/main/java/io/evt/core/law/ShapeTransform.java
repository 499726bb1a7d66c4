package io.evt.core.law;

import io.evt.core.result.SettingException;

/** The map between a standardised value z and its reduced variate y, on which the tail is exponential. */
final class ShapeTransform {
    private ShapeTransform() {}

    /** Returns y = ln(1 + ξz)/ξ; infinite beyond an end point. */
    static double reduce(double shape, double z) {
        double w = shape * z;
        if (shape == 0 || Math.abs(w) < 1e-17) {
            return z;
        }
        return Math.log1p(Math.max(w, -1)) / shape;
    }

    /** Returns z = (exp(ξy) − 1)/ξ. */
    static double expand(double shape, double y) {
        double w = shape * y;
        return shape == 0 || Math.abs(w) < 1e-17 ? y : Math.expm1(w) / shape;
    }

    /** Returns ln of exp(−(1 + ξ)y), the density of the tail's intensity, which is flat up to its end at ξ = −1. */
    static double logIntensity(double shape, double z, double y) {
        if (shape * z < -1) {
            return Double.NEGATIVE_INFINITY;
        }
        return shape == -1 ? 0 : -(1 + shape) * y;
    }

    static double requireProbability(double p) {
        if (!(p >= 0 && p <= 1)) {
            throw new SettingException("A probability must lie between 0 and 1, but is %s.", p);
        }
        return p;
    }
}

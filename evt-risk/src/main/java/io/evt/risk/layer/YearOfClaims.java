package io.evt.risk.layer;

import io.evt.core.law.Gpd;
import io.evt.core.numeric.ShapeTransform;

/**
 * The claims of one year. Their sizes are those of the record up to a threshold, and follow a GPD over it.
 *
 * @param perClaim how often a year each claim of the body recurs
 * @param rate the claims a year over the threshold
 * @param contagion the squared coefficient of variation of a gamma factor on each year's rate: 0 makes the counts Poisson, and
 *     more makes them negative binomial
 */
record YearOfClaims(Body body, double perClaim, Gpd tail, double rate, double contagion) {
    /** Returns another tail, with all the rates multiplied by a factor. */
    YearOfClaims with(Gpd other, double factor) {
        return new YearOfClaims(body, factor * perClaim, other, factor * rate, contagion);
    }

    /** Returns the claims a year that are expected over a level. */
    double rateAbove(double level) {
        return perClaim * body.countAbove(level) + rate * tail.survival(level);
    }

    /** Returns the expected sum of a year's claims' parts between two levels: the integral of {@link #rateAbove}. */
    double between(double from, double to) {
        return to <= from ? 0 : perClaim * body.between(from, to) + rate * ofPeak(from, to);
    }

    /** Returns the same of one claim over the threshold. */
    double ofPeak(double from, double to) {
        double threshold = tail.threshold();
        double flat = Math.max(0, Math.min(to, threshold) - from);
        double start = tail.residual(from);
        if (to <= threshold || Double.isInfinite(start)) {
            return flat;
        }
        // With y the reduced variate, dx = σ·exp(ξy)dy, and the survival is exp(−y).
        double growth = tail.shape() - 1;
        double span = (Double.isInfinite(to) ? to : tail.residual(to)) - start;
        return flat + tail.scale() * Math.exp(growth * start) * ShapeTransform.expand(growth, span);
    }

    /** Returns the chance that at least one claim passes a level in a year. */
    double chanceAbove(double level) {
        return -Math.expm1(-ShapeTransform.reduce(contagion, rateAbove(level)));
    }

    /** Returns the level that so many claims a year pass; the threshold, if the tail has fewer. */
    double levelAt(double claims) {
        return tail.inverseSurvival(Math.min(1, claims / rate));
    }

    /** Replaces the transform of the claims' rates, less their total rate, by that of the year's sum. */
    void compound(double[] real, double[] imaginary) {
        for (int i = 0; i < real.length; i++) {
            double size = real[i];
            double angle = imaginary[i];
            if (contagion > 0) {
                double x = -contagion * real[i];
                double y = -contagion * imaginary[i];
                size = -0.5 * Math.log1p(2 * x + x * x + y * y) / contagion;
                angle = -Math.atan2(y, 1 + x) / contagion;
            }
            double modulus = Math.exp(size);
            real[i] = modulus * Math.cos(angle);
            imaginary[i] = modulus * Math.sin(angle);
        }
    }
}

package io.evt.estimators.model;

import io.evt.core.law.Gev;
import io.evt.core.likelihood.Jet;
import io.evt.core.likelihood.LogLikelihood;
import io.evt.core.numeric.ShapeTransform;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Maxima whose whole law moves with one covariate c, which is measured from its reference value. A value x at c is as rare as
 *
 * <pre>(x + k)·exp(−bc/k) − k</pre>
 *
 * is at the reference, where −k is the data's own zero. So the law scales by exp(bc/k); and as k grows without limit, it shifts by
 * bc. The point is μ, τ and ξ at the reference, and b.
 *
 * @param base has the covariate as one of its location
 * @param inverseOrigin 1/k; 0 for a shift
 */
public record ClimateSample(MaximaSample base, double[] values, double inverseOrigin) implements AlteredSample {
    /** The place of b. */
    public static final int SLOPE = ParameterIndex.PLAIN;

    private static final int SIZE = SLOPE + 1;

    public static ClimateSample of(double[] maxima, Design design, boolean scaling) {
        MaximaSample base = MaximaSample.of(maxima, design);
        Units units = base.units();
        return new ClimateSample(base, units.standardise(maxima), scaling ? units.spread() / units.centre() : 0);
    }

    @Override
    public LogLikelihood likelihood() {
        return inverseOrigin == 0 ? base.likelihood() : this::scaled;
    }

    private double scaled(double[] point, double[] gradient, double[][] hessian) {
        Jet[] p = variables(point);
        double sum = 0;
        for (int row = 0; row < values.length; row++) {
            double covariate = design().weight(SLOPE, row);
            Jet y = reduced(p, moved(values[row], p[SLOPE].affine(0, -covariate)));
            if (!Double.isFinite(y.value())) {
                return Double.NEGATIVE_INFINITY;
            }
            sum += y.times(p[ParameterIndex.SHAPE].affine(1, 1))
                    .plus(y.affine(0, -1).exp())
                    .plus(p[ParameterIndex.LOG_SCALE])
                    .plus(covariate * inverseOrigin, p[SLOPE])
                    .addTo(-1, gradient, hessian);
        }
        return sum;
    }

    private static Jet[] variables(double[] point) {
        return IntStream.range(0, SIZE)
                .mapToObj(i -> Jet.variable(SIZE, i, point[i]))
                .toArray(Jet[]::new);
    }

    /** Returns (x + k)·exp(step/k) − k, in a form that holds for an infinite k. */
    private Jet moved(double x, Jet step) {
        return step.times(step.affine(0, inverseOrigin).expRatio()).affine(x, 1 + x * inverseOrigin);
    }

    /** Returns the value at a covariate that is as rare as x is at the reference. */
    public double equallyRare(double x, double slope, double covariate) {
        return x + (1 + x * inverseOrigin) * ShapeTransform.expand(inverseOrigin, slope * covariate);
    }

    private static Jet reduced(Jet[] p, Jet x) {
        Jet z = x.minus(p[ParameterIndex.LOCATION])
                .times(p[ParameterIndex.LOG_SCALE].affine(0, -1).exp());
        return z.times(z.times(p[ParameterIndex.SHAPE]).logRatio());
    }

    /** Returns the b under which x is likelier at the reference than at a covariate by a ratio; NaN if there is none. */
    public Jet slopeFor(double[] point, double x, double covariate, double ratio) {
        Jet[] p = variables(point);
        Jet chance = reduced(p, p[SLOPE].affine(x, 0))
                .affine(0, -1)
                .exp()
                .affine(0, -1)
                .complement()
                .affine(0, 1 / ratio);
        Jet y = chance.times(chance.affine(0, -1).logRatio()).log().affine(0, -1);
        Jet level = y.times(y.times(p[ParameterIndex.SHAPE]).expRatio())
                .times(p[ParameterIndex.LOG_SCALE].exp())
                .plus(p[ParameterIndex.LOCATION]);
        Jet rise = level.affine(-x, 1).affine(0, 1 / (1 + x * inverseOrigin));
        return rise.times(rise.affine(0, inverseOrigin).logRatio()).affine(0, -1 / covariate);
    }

    @Override
    public double[] start() {
        return inverseOrigin == 0
                ? base.start()
                : Arrays.copyOf(base.withDesign(Design.NONE).start(), SIZE);
    }

    @Override
    public double[] start(double shape) {
        return inverseOrigin == 0
                ? base.start(shape)
                : Arrays.copyOf(base.withDesign(Design.NONE).start(shape), SIZE);
    }

    @Override
    public double[] atReference(double[] point) {
        return IntStream.range(0, values.length)
                .mapToDouble(row -> equallyRare(values[row], point[SLOPE], -design().weight(SLOPE, row)))
                .toArray();
    }

    @Override
    public TailSample withDesign(Design fewer) {
        return fewer.isEmpty() ? base.withDesign(fewer) : this;
    }

    @Override
    public TailSample simulate(double[] point, DoubleUnaryOperator rounding, RandomGenerator random) {
        double[] drawn = new Gev(
                        point[ParameterIndex.LOCATION],
                        Math.exp(point[ParameterIndex.LOG_SCALE]),
                        point[ParameterIndex.SHAPE])
                .sample(values.length, random);
        Arrays.setAll(
                drawn,
                row -> rounding.applyAsDouble(equallyRare(drawn[row], point[SLOPE], design().weight(SLOPE, row))));
        return new ClimateSample(base.withValues(drawn), drawn, inverseOrigin);
    }
}

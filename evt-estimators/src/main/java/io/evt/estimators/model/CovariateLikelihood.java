package io.evt.estimators.model;

import io.evt.core.likelihood.LogLikelihood;
import java.util.Arrays;

/**
 * The GEV or GPD log-likelihood when μ, τ and ξ are linear in covariates, by the chain rule on each point's terms.
 *
 * @param weight w of {@link PointTerms}: 1 for maxima, 0 for excesses
 */
public record CovariateLikelihood(double[] values, double weight, Design design) implements LogLikelihood {

    @Override
    public double evaluate(double[] point, double[] gradient, double[][] hessian) {
        PointTerms terms = new PointTerms();
        double[] first = new double[ParameterIndex.PLAIN];
        double[][] second = new double[ParameterIndex.PLAIN][ParameterIndex.PLAIN];
        double sum = 0;
        for (int row = 0; row < values.length; row++) {
            double logScale = design.parameter(ParameterIndex.LOG_SCALE, point, row);
            double inverseScale = Math.exp(-logScale);
            double z = (values[row] - design.parameter(ParameterIndex.LOCATION, point, row)) * inverseScale;
            double shape = design.parameter(ParameterIndex.SHAPE, point, row);
            if (shape < -1 || !terms.add(z, logScale, inverseScale, shape, 1, weight)) {
                return Double.NEGATIVE_INFINITY;
            }
            Arrays.fill(first, 0);
            for (double[] entries : second) {
                Arrays.fill(entries, 0);
            }
            sum += terms.drainInto(first, second);
            design.spread(row, first, second, gradient, hessian);
        }
        return sum;
    }
}

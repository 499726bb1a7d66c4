package io.evt.risk.adaptive;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;

/**
 * The weights by which features correct the blend of the {@link Filters}. They follow the mean of the Laplace and the normal
 * quasi-likelihood's scores, with a normal prior about 0, so a market departs from the usual only as far as its own past shows. Two
 * steps of scoring from 0 can neither fail nor depend on a start.
 */
final class LearntWeights {
    /** The prior standard deviation of each feature's weight. The level is free. */
    private static final double[] PRIOR = {1000, 0.08, 0.07, 0.07, 0.08, 0.2, 0.2, 0.5, 0.22};

    private static final double MEMORY = 0.999;
    private static final double LARGEST_RESIDUAL = 8;
    private static final int STEPS = 2;
    private static final int COUNT = Filters.FEATURES;

    private final double[] weights = new double[COUNT];
    private final CholeskyDecomposition information;

    /**
     * Fits the shocks of a window.
     *
     * @param sizes each shock's size over its blend
     * @param importance how much each counts, before older ones fade
     */
    LearntWeights(double[][] features, double[] sizes, double[] importance) {
        double[] faded = importance.clone();
        double fading = 1;
        for (int t = sizes.length - 1; t >= 0; t--, fading *= MEMORY) {
            faded[t] *= fading;
        }
        information = new CholeskyDecomposition(
                new Array2DRowRealMatrix(information(features, faded, sizes.length), false), 1e-9, 0);
        for (int step = 0; step < STEPS; step++) {
            double[] score = new double[COUNT];
            Arrays.setAll(score, i -> -weights[i] / (PRIOR[i] * PRIOR[i]));
            for (int t = 0; t < sizes.length; t++) {
                double residual = Math.min(LARGEST_RESIDUAL, sizes[t] / factor(weights, features[t]));
                // The divisor makes its slope in the logarithm of the volatility −1.
                double surprise = faded[t] * (residual + residual * residual / Filters.SQUARE_RATIO - 2) / 3;
                for (int i = 0; i < COUNT; i++) {
                    score[i] += surprise * features[t][i];
                }
            }
            RealVector change = information.getSolver().solve(new ArrayRealVector(score, false));
            Arrays.setAll(weights, i -> weights[i] + change.getEntry(i));
        }
    }

    private static double[][] information(double[][] features, double[] faded, int size) {
        double[][] products = new double[COUNT][COUNT];
        for (int t = 0; t < size; t++) {
            double[] row = features[t];
            for (int i = 0; i < COUNT; i++) {
                double weighted = faded[t] * row[i];
                for (int j = 0; j <= i; j++) {
                    products[i][j] += weighted * row[j];
                }
            }
        }
        for (int i = 0; i < COUNT; i++) {
            products[i][i] += 1 / (PRIOR[i] * PRIOR[i]);
            for (int j = 0; j < i; j++) {
                products[j][i] = products[i][j];
            }
        }
        return products;
    }

    /** Returns the correction of the blend. It is e^s near 0, but grows only linearly, so no feature can blow it up. */
    static double factor(double[] weights, double[] features) {
        double s = 0;
        for (int i = 0; i < COUNT; i++) {
            s += weights[i] * features[i];
        }
        return s + Math.sqrt(1 + s * s);
    }

    double[] best() {
        return weights.clone();
    }

    /** Draws weights from the normal law of their posterior. */
    double[] draw(RandomGenerator random) {
        RealVector noise = new ArrayRealVector(
                DoubleStream.generate(random::nextGaussian).limit(COUNT).toArray(), false);
        MatrixUtils.solveUpperTriangularSystem(information.getLT(), noise);
        return noise.add(new ArrayRealVector(weights)).toArray();
    }
}

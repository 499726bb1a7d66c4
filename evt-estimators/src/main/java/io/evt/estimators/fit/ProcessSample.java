package io.evt.estimators.fit;

import io.evt.core.law.Gpd;
import io.evt.core.likelihood.Bounds;
import io.evt.core.likelihood.LogLikelihood;
import io.evt.core.likelihood.Maximiser;
import io.evt.core.likelihood.Maximum;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Status;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.distribution.PoissonDistribution;

/**
 * Exceedances as a Poisson process, so that their number is uncertain too. The record is counted as one block for each
 * exceedance observed, which keeps μ near the threshold and the parameters nearly uncorrelated.
 */
record ProcessSample(ExcessSample excesses, int blocks) implements TailSample {

    /** Maps the GPD's maximum, which is also this likelihood's, and verifies it there. */
    static Solution solve(TailSample sample) {
        ProcessSample process = (ProcessSample) sample;
        if (process.size() < 3) {
            throw process.noMaximum();
        }
        Solution sizes = ShapeSearch.solve(process.excesses());
        double logRate = Math.log((double) process.size() / process.blocks());
        double[] point = {
            Height.ofLevel(logRate).value(sizes.point()),
            sizes.point()[Layout.LOG_SCALE] + sizes.shape() * logRate,
            sizes.shape()
        };
        if (sizes.status() == Status.BOUNDARY) {
            return new Solution(Status.BOUNDARY, point, sizes.objective() + process.size() * (logRate - 1), null);
        }
        Maximum maximum = Maximiser.maximise(process.likelihood(), process.bounds(), point);
        if (maximum.status() != Status.OK) {
            throw process.noMaximum();
        }
        return Solution.of(maximum);
    }

    @Override
    public Units units() {
        return excesses.units();
    }

    @Override
    public int size() {
        return excesses.size();
    }

    @Override
    public Design design() {
        return Design.NONE;
    }

    @Override
    public LogLikelihood likelihood() {
        return new PointLikelihood(excesses.excesses(), new double[size()], blocks);
    }

    @Override
    public Bounds bounds() {
        return Bounds.none(Layout.PLAIN).with(Layout.SHAPE, Layout.MIN_SHAPE, Layout.MAX_SHAPE);
    }

    @Override
    public double[] start() {
        return excesses.start();
    }

    @Override
    public double[] start(double shape) {
        return excesses.start(shape);
    }

    @Override
    public Optional<Solution> corner() {
        return Optional.empty();
    }

    @Override
    public AnalysisException noMaximum() {
        return excesses.noMaximum();
    }

    @Override
    public double[] atReference(double[] point) {
        return excesses.excesses();
    }

    @Override
    public ProcessSample simulate(double[] point, DoubleUnaryOperator rounding, RandomGenerator random) {
        int count = new PoissonDistribution(
                        null, blocks, PoissonDistribution.DEFAULT_EPSILON, PoissonDistribution.DEFAULT_MAX_ITERATIONS)
                .inverseCumulativeProbability(random.nextDouble());
        double[] drawn = new Gpd(0, Math.exp(point[Layout.LOG_SCALE]), point[Layout.SHAPE]).sample(count, random);
        Arrays.setAll(drawn, i -> rounding.applyAsDouble(drawn[i]));
        return new ProcessSample(new ExcessSample(drawn, units(), Design.NONE), blocks);
    }

    @Override
    public ProcessSample withoutCovariates() {
        return this;
    }
}

package io.evt.estimators.inference;

import io.evt.core.likelihood.Bounds;
import io.evt.core.likelihood.LogLikelihood;
import io.evt.estimators.model.Design;
import io.evt.estimators.model.MaximaSample;
import io.evt.estimators.model.TailSample;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;

/** Maxima whose likelihood is multiplied by the prior of {@link ShapePenalty}. */
public record PenalisedSample(MaximaSample maxima) implements TailSample {
    /** Searches start well inside the prior's range of ±½. */
    private static final double START_LIMIT = 0.3;

    @Override
    public LogLikelihood likelihood() {
        return new ShapePenalty(maxima.likelihood());
    }

    @Override
    public LogLikelihood unpenalised() {
        return maxima.likelihood();
    }

    @Override
    public double[] start() {
        return maxima.startWithin(-START_LIMIT, START_LIMIT);
    }

    @Override
    public Optional<Corner> corner() {
        return Optional.empty();
    }

    @Override
    public TailSample withoutCovariates() {
        return new PenalisedSample(maxima.withoutCovariates());
    }

    @Override
    public TailSample simulate(double[] point, DoubleUnaryOperator rounding, RandomGenerator random) {
        return new PenalisedSample(maxima.simulate(point, rounding, random));
    }

    @Override
    public Units units() {
        return maxima.units();
    }

    @Override
    public int size() {
        return maxima.size();
    }

    @Override
    public Design design() {
        return maxima.design();
    }

    @Override
    public Bounds bounds() {
        return maxima.bounds();
    }

    @Override
    public double[] start(double shape) {
        return maxima.start(shape);
    }

    @Override
    public double[] atReference(double[] point) {
        return maxima.atReference(point);
    }
}

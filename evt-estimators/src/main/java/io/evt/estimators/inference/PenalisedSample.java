package io.evt.estimators.inference;

import io.evt.core.likelihood.LogLikelihood;
import io.evt.estimators.model.AlteredSample;
import io.evt.estimators.model.Design;
import io.evt.estimators.model.MaximaSample;
import io.evt.estimators.model.TailSample;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;

/** Maxima whose likelihood is multiplied by the prior of {@link ShapePenalty}. */
public record PenalisedSample(TailSample base) implements AlteredSample {
    /** Searches start well inside the prior's range of ±½. */
    private static final double START_LIMIT = 0.3;

    @Override
    public LogLikelihood likelihood() {
        return new ShapePenalty(base.likelihood());
    }

    @Override
    public LogLikelihood unpenalised() {
        return base.likelihood();
    }

    @Override
    public double[] start() {
        return base instanceof MaximaSample maxima ? maxima.startWithin(-START_LIMIT, START_LIMIT) : base.start(0);
    }

    @Override
    public TailSample withDesign(Design fewer) {
        return new PenalisedSample(base.withDesign(fewer));
    }

    @Override
    public TailSample simulate(double[] point, DoubleUnaryOperator rounding, RandomGenerator random) {
        return new PenalisedSample(base.simulate(point, rounding, random));
    }
}

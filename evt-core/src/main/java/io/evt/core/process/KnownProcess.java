package io.evt.core.process;

import io.evt.core.result.Require;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/** A process with its true θ and ξ; NaN for one that is not known. */
record KnownProcess(double trueTheta, double trueShape, RandomProcess paths) implements RandomProcess {

    @Override
    public double[] sample(int length, RandomGenerator random) {
        return paths.sample(Require.atLeast("n", length, 1), random);
    }

    @Override
    public OptionalDouble theta() {
        return DoubleStream.of(trueTheta).filter(Double::isFinite).findFirst();
    }

    @Override
    public OptionalDouble shape() {
        return DoubleStream.of(trueShape).filter(Double::isFinite).findFirst();
    }
}

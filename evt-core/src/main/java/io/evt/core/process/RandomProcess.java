package io.evt.core.process;

import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/** A stationary process that can be simulated. {@link Processes} and {@link DynamicProcesses} make the built-in ones. */
@FunctionalInterface
public interface RandomProcess {

    /** Draws one path. */
    double[] sample(int length, RandomGenerator random);

    /** Returns the extremal index θ of the upper tail, if it is known. */
    default OptionalDouble theta() {
        return OptionalDouble.empty();
    }

    /** Returns the shape ξ of the upper tail, if it is known. */
    default OptionalDouble shape() {
        return OptionalDouble.empty();
    }
}

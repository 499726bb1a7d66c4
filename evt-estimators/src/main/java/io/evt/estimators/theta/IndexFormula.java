package io.evt.estimators.theta;

import io.evt.core.result.Result;
import io.evt.core.series.Exceedances;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/** One way to turn the exceedances of a threshold into an extremal index. */
interface IndexFormula {

    /** Returns the uncapped estimate, or NaN where the formula is undefined. */
    double estimate(Exceedances exceedances);

    /** Returns a thread-safe source of bootstrap replicates of the estimate. */
    ToDoubleFunction<RandomGenerator> resampler(Exceedances exceedances);

    /** Adds the formula's settings, by-products and warnings to a result. */
    void describe(Exceedances exceedances, Result.Builder result);
}

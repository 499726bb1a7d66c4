package io.evt.spi;

import io.evt.core.result.AnalysisException;
import io.evt.core.result.Estimate;
import io.evt.core.result.Result;

/**
 * The return levels of one record. The T-year level is the one that the annual maximum exceeds with the probability 1/T.
 *
 * @since 0.3.0
 */
@FunctionalInterface
public interface ReturnLevels {
    /**
     * Returns the level of a period in years, with its interval if the method has one.
     *
     * @throws AnalysisException if the method has no level for that period
     */
    Estimate returnLevel(double period);

    /** Returns the level that is exceeded as often as stated once the error of estimation is counted; NaN if the method has none. */
    default double designLevel(double period) {
        return Double.NaN;
    }

    /**
     * Returns the period of a level. Unless it is overridden, this inverts the best estimate and gives no interval: 1 under the
     * level of 1.01 years, and infinite beyond that of a billion years.
     */
    default Estimate returnPeriod(double level) {
        double low = Math.log(1.01);
        double high = Math.log(1e9);
        if (returnLevel(Math.exp(low)).value() > level) {
            return Estimate.of(1);
        }
        if (returnLevel(Math.exp(high)).value() < level) {
            return Estimate.of(Double.POSITIVE_INFINITY);
        }
        while (high - low > 1e-7) {
            double middle = (low + high) / 2;
            if (returnLevel(Math.exp(middle)).value() < level) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Estimate.of(Math.exp(high));
    }

    /** Returns any parameters, settings and warnings, which are printed with the levels. */
    default Result toResult() {
        return Result.builder().build();
    }
}

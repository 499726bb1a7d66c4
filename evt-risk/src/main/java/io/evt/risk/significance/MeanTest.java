package io.evt.risk.significance;

import io.evt.core.resampling.Bootstrap;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** The bootstrap test of a mean of 0 against a positive mean, by the t statistic. */
public final class MeanTest {
    private static final int MIN_VALUES = 5;

    private MeanTest() {}

    /**
     * Returns the p-value; NaN for fewer than five values, or if they are all equal.
     *
     * @param resampleSize the values in one resample: all of them, or fewer if their variance may be infinite
     */
    public static double pValue(double[] values, int resampleSize, Bootstrap bootstrap) {
        if (values.length < MIN_VALUES || bootstrap.resamples() == 0 || !(StatUtils.variance(values) > 0)) {
            return Double.NaN;
        }
        double mean = StatUtils.mean(values);
        double observed = statistic(values);
        List<Double> replicates = bootstrap.replicates(random -> statistic(random.ints(resampleSize, 0, values.length)
                .mapToDouble(i -> values[i] - mean)
                .toArray()));
        return (1.0
                        + replicates.stream()
                                .filter(replicate -> replicate >= observed)
                                .count())
                / (1 + replicates.size());
    }

    private static double statistic(double[] values) {
        return StatUtils.mean(values) / Math.sqrt(StatUtils.variance(values) / values.length);
    }
}

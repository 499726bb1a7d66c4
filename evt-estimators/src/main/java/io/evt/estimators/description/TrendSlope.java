package io.evt.estimators.description;

import io.evt.core.numeric.ChiSquared;
import io.evt.core.series.OrderStatistics;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The drift of annual maxima in one year, from their ranks, so that neither a heavy tail nor dry years mislead it. It is the slope
 * that leaves their normal scores uncorrelated with time.
 *
 * @param value the slope as the data alone give it
 * @param error its standard error, which allows for runs of high and low years
 * @param shrunk its posterior mean
 * @param p of the test of no trend
 * @param unit the standard deviation of the maxima about the trend, as a size of drift
 * @param typical the median of the maxima from which it came
 */
record TrendSlope(double value, double error, double shrunk, double p, double unit, double typical) {
    /**
     * The prior is Cauchy about 0, with this scale in standard deviations a year. A trend that chance could explain is mostly
     * dropped, and a clear one is mostly kept.
     */
    private static final double PRIOR_SCALE = 0.007;

    /** The slopes at which the test statistic is plus and minus this give the estimate and its error. */
    private static final double REACH = 1.5;

    /** A factor changes by at most e to this power over the record. A greater change is a step, which no smooth trend describes. */
    private static final double MOST_GROWTH = 2;

    private static final int FEWEST_VALUES = 5;

    private static final int HALVINGS = 14;

    /** Takes maxima in order, with their times in years. If too few can show a drift, it is 0 with the error that the prior suggests. */
    static TrendSlope of(double[] maxima, double[] times, Drift drift) {
        int[] telling = drift.telling(maxima);
        double[] values = Arrays.stream(telling).mapToDouble(i -> maxima[i]).toArray();
        if (Arrays.stream(values).distinct().count() < 2 || values.length < FEWEST_VALUES) {
            return new TrendSlope(
                    0,
                    PRIOR_SCALE * drift.unit(maxima),
                    0,
                    1,
                    drift.unit(maxima),
                    OrderStatistics.quantile(maxima, 0.5));
        }
        double middle =
                Arrays.stream(telling).mapToDouble(i -> times[i]).average().orElseThrow();
        return of(
                values,
                Arrays.stream(telling).mapToDouble(i -> times[i] - middle).toArray(),
                times[times.length - 1] - times[0],
                drift);
    }

    /** Returns the p-value of the test that no maxima, however small, have a trend. */
    static double pOfAll(double[] maxima, double[] times) {
        NormalScores scores = new NormalScores(maxima.length);
        return ChiSquared.pValue(Math.pow(scores.trend(maxima, times) / scores.widening(maxima, 1), 2), 1);
    }

    private static TrendSlope of(double[] maxima, double[] times, double span, Drift drift) {
        int n = maxima.length;
        NormalScores scores = new NormalScores(n);
        DoubleFunction<double[]> without = slope -> IntStream.range(0, n)
                .mapToDouble(i -> drift.moved(maxima[i], -slope * times[i]))
                .toArray();
        DoubleUnaryOperator statistic = slope -> scores.trend(without.apply(slope), times);
        double most = MOST_GROWTH * (drift.isShift() ? StatUtils.max(maxima) - StatUtils.min(maxima) : 1) / span;
        double low = crossing(statistic, REACH, most);
        double high = crossing(statistic, -REACH, most);
        double value = (low + high) / 2;
        double[] residuals = without.apply(value);
        // Runs that chance could explain are not allowed to hide a trend.
        double widening = scores.widening(residuals, 1);
        // Values on an exact line leave no spread, and ties can pinch the crossings together.
        double unit = Math.max(drift.unit(residuals), 1e-3 * drift.unit(maxima));
        double error = Math.min(
                most, widening * Math.max((high - low) / (2 * REACH), 0.5 * unit / Math.sqrt(StatUtils.sumSq(times))));
        double z = statistic.applyAsDouble(0) / widening;
        return new TrendSlope(
                value,
                error,
                shrunk(value, error, PRIOR_SCALE * unit),
                ChiSquared.pValue(z * z, 1),
                unit,
                OrderStatistics.quantile(maxima, 0.5));
    }

    /** Returns where a falling step function passes a height, within ± some slope. */
    private static double crossing(DoubleUnaryOperator falling, double height, double most) {
        double at = 0;
        for (int i = 1; i <= HALVINGS; i++) {
            at += Math.scalb(falling.applyAsDouble(at) > height ? most : -most, -i);
        }
        return at;
    }

    /** The integral is over the angle whose tangent is the slope over the prior's scale, in which the prior is flat. */
    private static double shrunk(double value, double error, double scale) {
        double from = Math.atan((value - 5 * error) / scale);
        double to = Math.atan((value + 5 * error) / scale);
        int cells = 400;
        double mass = 0;
        double moment = 0;
        for (int cell = 0; cell < cells; cell++) {
            double slope = scale * Math.tan(from + (to - from) * (cell + 0.5) / cells);
            double likelihood = Math.exp(-0.5 * (slope - value) * (slope - value) / (error * error));
            mass += likelihood;
            moment += likelihood * slope;
        }
        return moment / mass;
    }
}

package io.evt.estimators.posterior;

import io.evt.core.numeric.Elementary;
import io.evt.core.numeric.Order;
import io.evt.core.numeric.StandardNormal;
import io.evt.estimators.inference.TailCurve;
import io.evt.estimators.inference.TailDraws;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The values under a threshold, which have no say in the tail. Levels down there come from their own ranks, and not from the
 * distribution that was fitted above.
 */
final class SmallValues {
    /** The error of an intensity that is counted from ranks is about this, over the root of the number of fitted values. */
    private static final double RELATIVE_ERROR = 1.2;

    /** Normal deviates that are spread evenly, in an order that has no pattern in common with the draws. */
    private static final double[] DEVIATES = IntStream.range(0, 101)
            .mapToDouble(i -> StandardNormal.quantile((i * 39 % 101 + 0.5) / 101))
            .toArray();

    /** The threshold and then the values, negated so that they ascend. */
    private final double[] depths;

    /** What each adds to the intensity at the threshold. */
    private final double[] gains;

    private SmallValues(double threshold, double[] descending, IntToDoubleFunction gainOfRank) {
        depths = DoubleStream.concat(DoubleStream.of(threshold), Arrays.stream(descending))
                .map(value -> -value)
                .toArray();
        gains = IntStream.range(-1, descending.length)
                .mapToDouble(rank -> rank < 0 ? 0 : gainOfRank.applyAsDouble(rank))
                .toArray();
    }

    /** Takes block maxima, for which the intensity is −ln F. */
    static SmallValues ofMaxima(double threshold, double[] descending) {
        return new SmallValues(threshold, descending, rank -> -Math.log1p(-(rank + 0.5) / descending.length));
    }

    /** Takes the peaks of some years. */
    static SmallValues ofPeaks(double threshold, double[] descending, double years) {
        return new SmallValues(threshold, descending, rank -> (rank + 0.5) / years);
    }

    /** Returns tails that were fitted to so many values over the threshold, continued downwards by these. */
    TailDraws under(TailDraws tails, int fitted) {
        double error = RELATIVE_ERROR / Math.sqrt(fitted);
        return tails.reshaped((tail, i) -> new Continued(
                this, tail, tail.intensityAbove(-depths[0]), Math.exp(error * DEVIATES[i % DEVIATES.length])));
    }

    /** Interpolates in ascending x. Among ties it takes the first, and beyond the end the last. */
    private static double interpolate(double[] x, double[] y, double at) {
        int next = Order.countUpTo(x, Math.nextDown(at));
        return next == 0 || next == x.length
                ? y[Math.min(next, x.length - 1)]
                : y[next - 1] + (y[next] - y[next - 1]) * (at - x[next - 1]) / (x[next] - x[next - 1]);
    }

    /**
     * One tail with the small values under it.
     *
     * @param rate its intensity at the threshold
     * @param factor this draw's error in their gains
     */
    private record Continued(SmallValues small, TailCurve tail, double rate, double factor) implements TailCurve {
        @Override
        public double level(double logIntensity) {
            double gain = Elementary.exp(logIntensity) - rate;
            return gain <= 0 ? tail.level(logIntensity) : 0 - interpolate(small.gains, small.depths, gain / factor);
        }

        @Override
        public double intensityAbove(double level) {
            if (-level <= small.depths[0]) {
                return tail.intensityAbove(level);
            }
            return -level > small.depths[small.depths.length - 1]
                    ? Double.POSITIVE_INFINITY
                    : rate + factor * interpolate(small.depths, small.gains, -level);
        }
    }
}

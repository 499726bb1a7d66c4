package io.evt.estimators.description;

import io.evt.core.series.OrderStatistics;
import io.evt.estimators.model.LMoments;
import io.evt.spi.Extremes;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How the distribution of the extremes moves under a trend: by a shift, as temperatures and sea levels do, or by a factor, as
 * rainfall and floods do.
 *
 * @param origin the level that a factor leaves in place; NaN for a shift
 * @param sign 1 if the values lie above the origin, and −1 if under it, so that a positive drift always raises them
 */
record Drift(double origin, double sign) {
    /** Positive values that vary by more than this share of their mean are scaled. A shift could carry them past 0. */
    private static final double VARIED = 0.2;

    /** A maximum under this share of their upper quartile is a trickle. */
    private static final double TRICKLE = 0.05;

    /** Chooses the form for the annual maxima of a record. */
    static Drift of(double[] maxima, Extremes record) {
        if (record.lowerLimit().isPresent() || record.upperLimit().isPresent()) {
            return new Drift(
                    record.lowerLimit().orElseGet(() -> record.upperLimit().getAsDouble()),
                    record.lowerLimit().isPresent() ? 1 : -1);
        }
        return new Drift(
                StatUtils.min(maxima) >= 0 && spread(maxima) > VARIED * StatUtils.mean(maxima) ? 0 : Double.NaN, 1);
    }

    /**
     * Returns the places of the maxima that can show this drift. No factor moves a dry year, and a change from trickles to floods
     * would give a factor that is absurd for the floods themselves.
     */
    int[] telling(double[] maxima) {
        double least = sign > 0 ? TRICKLE * (OrderStatistics.quantile(maxima, 0.75) - origin) : 0;
        return IntStream.range(0, maxima.length)
                .filter(i -> isShift() || sign * (maxima[i] - origin) > least)
                .toArray();
    }

    /** Returns √π·λ₂, which is the standard deviation of a normal distribution, and is less moved by one large value. */
    private static double spread(double[] values) {
        return Math.sqrt(Math.PI) * new LMoments(Arrays.stream(values).sorted().toArray()).spread();
    }

    boolean isShift() {
        return Double.isNaN(origin);
    }

    /** Returns a level after a drift of some size: the shift itself, or the logarithm of the factor. A level beyond the origin stays. */
    double moved(double level, double size) {
        if (isShift()) {
            return level + size;
        }
        return sign * (level - origin) < 0 ? level : origin + (level - origin) * Math.exp(sign * size);
    }

    /** Returns the size of the drift that moves one level to another; NaN if no factor can. */
    double between(double from, double to) {
        return isShift() ? to - from : sign * (Math.log(sign * (to - origin)) - Math.log(sign * (from - origin)));
    }

    /** Returns the size of a drift that moves some values by one standard deviation. */
    double unit(double[] values) {
        return isShift() ? spread(values) : Math.min(1, spread(values) / Math.abs(StatUtils.mean(values) - origin));
    }
}

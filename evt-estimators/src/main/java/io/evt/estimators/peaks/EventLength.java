package io.evt.estimators.peaks;

import io.evt.core.series.Exceedances;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How long one event lasts, from the extremogram: the chance that a high value is followed, so many steps later, by another.
 * An annual cycle raises that chance at every lag, so it is measured against what the cycle alone would give.
 */
public final class EventLength {
    private static final double HIGH = 0.95;

    /** An event is over when this share of the excess chance is left. */
    private static final double REMAINING = 0.1;

    private static final int SEASONS = 12;

    private EventLength() {}

    /** Returns the last lag, up to a limit, before the dependence has faded; 0 if there is none. */
    public static int of(Series series, int limit) {
        Exceedances high = Exceedances.of(series, Threshold.quantile(HIGH));
        if (high.count() < 2) {
            return 0;
        }
        BitSet isHigh = new BitSet(series.size());
        IntStream.range(0, high.count()).forEach(i -> isHigh.set(high.index(i)));
        double chance = chanceBySeason(high);
        boolean changing = series.sampling().size() > 1;
        int lag = 1;
        // Long events are followed in growing steps, so that the cost does not grow with their length.
        for (; lag <= limit; lag += 1 + lag / 10) {
            int followed = 0;
            for (int i = 0; i < high.count(); i++) {
                followed += isHigh.get(after(series, high.index(i), lag, changing)) ? 1 : 0;
            }
            if ((double) followed / high.count() - chance < REMAINING * (1 - chance)) {
                break;
            }
        }
        return Math.min(limit, lag - 1);
    }

    /** Returns the index of the value so many steps later. Where the step changes, that is the first one as late by the clock. */
    private static int after(Series series, int index, int lag, boolean changing) {
        if (!changing) {
            return index + lag;
        }
        int later = index + 1;
        while (later < series.size() && series.stepsBetween(index, later) < lag) {
            later++;
        }
        return later;
    }

    /** Returns the chance that a value is high, in the season of a high one.  */
    private static double chanceBySeason(Exceedances high) {
        Series series = high.series();
        if (!Years.canShowCycle(series)) {
            return high.share();
        }
        IntToDoubleFunction years = Years.of(series);
        double[] values = new double[SEASONS];
        Years.sample(series).forEach(i -> values[Years.part(years.applyAsDouble(i), SEASONS)]++);
        double sampled = StatUtils.sum(values) / series.size();
        double[] highs = new double[SEASONS];
        IntStream.range(0, high.count()).forEach(i -> highs[Years.part(years.applyAsDouble(high.index(i)), SEASONS)]++);
        return IntStream.range(0, SEASONS)
                        .filter(i -> values[i] > 0)
                        .mapToDouble(i -> highs[i] * highs[i] * sampled / values[i])
                        .sum()
                / high.count();
    }
}

package io.evt.estimators.description;

import io.evt.core.series.Exceedances;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.estimators.explore.AnnualCycle;
import io.evt.estimators.theta.Clusters;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How long one event lasts: the longer of two measures, each net of any annual cycle.
 *
 * <p>The extremogram is the probability that a high value is followed, so many steps later, by another. It sees a flood recede.
 * The run that the intervals estimator of θ implies sees loose clusters, such as the losses of a volatile market, in which no
 * single lag stands out.
 *
 * @param steps the quiet steps that end an event
 * @param byIntervals whether that is the run of the intervals estimator on the record as it is, which a resampling can repeat
 */
public record EventLength(int steps, boolean byIntervals) {
    private static final double HIGH = 0.95;

    /** An event is over when this share of the excess chance is left. */
    private static final double REMAINING = 0.1;

    private static final int SEASONS = 12;

    /** The extremogram is followed for a month at most. Whatever lasts longer shows as good and bad years. */
    private static final int EVENTS_A_YEAR = 12;

    /** No event lasts longer than a quarter. */
    private static final int FEWEST_A_YEAR = 4;

    /** Measures the events of a series whose episodes lie over a threshold. */
    static EventLength of(Series series, Optional<AnnualCycle> cycle, Threshold ofEpisodes) {
        double perYear = series.observedYears().isPresent() ? Years.valuesPerYear(series) : Double.POSITIVE_INFINITY;
        int fading = byExtremogram(series, (int) Math.min(perYear / EVENTS_A_YEAR, series.size() / 100.0));
        Exceedances high = Exceedances.of(
                cycle.map(AnnualCycle::removed).orElseGet(() -> series.isOfOneSeason() ? undated(series) : series),
                ofEpisodes);
        int run = high.count() < 2 ? 0 : Clusters.automatic(high).run();
        int steps = Math.max(fading, (int) Math.min(run, perYear / FEWEST_A_YEAR));
        return new EventLength(steps, cycle.isEmpty() && !series.isOfOneSeason() && steps == run);
    }

    /** By the clock, the closed months of a seasonal gauge would look like quiet ones between clusters. Without dates they are holes. */
    private static Series undated(Series series) {
        return Series.of(series.segments().stream()
                .flatMapToDouble(part -> IntStream.rangeClosed(part.from(), part.to())
                        .mapToDouble(i -> i < part.to() ? series.get(i) : Double.NaN))
                .toArray());
    }

    /** Returns the last lag, up to a limit, before the dependence has faded; 0 if there is none. */
    private static int byExtremogram(Series series, int limit) {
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

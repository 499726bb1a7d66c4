package io.evt.estimators.posterior;

import io.evt.core.numeric.StandardNormal;
import io.evt.core.result.Estimate;
import io.evt.core.series.OrderStatistics;
import io.evt.estimators.description.NormalScores;
import java.util.Arrays;

/**
 * What the ranks of the annual maxima say of a return level, with no distribution assumed.
 *
 * <p>Within the length of the record, the data know the level better than a model that fits them badly, as one GPD fits a mixture of
 * two kinds of storm. So a model's interval is stretched towards these bounds where they reach further.
 */
final class RankBounds {
    /** Bounds that stretch nothing. */
    static final RankBounds NONE = new RankBounds(new double[0]);

    /** They reach this share of the usual normal quantile, since they only back the model's interval. */
    private static final double REACH = 0.85;

    /** Each side of an interval grows by this share at most, so that one freak value cannot set it. */
    private static final double MOST_GROWTH = 0.75;

    /** Beyond the largest value, a bound goes on by half the sum of so many of the gaps under it, at most. */
    private static final int SPACINGS = 3;

    static final int FEWEST_YEARS = 10;

    private final double[] ascending;
    private final double widening;

    /** Takes maxima in time order. */
    RankBounds(double[] maxima) {
        this.ascending = Arrays.stream(maxima).sorted().toArray();
        this.widening = new NormalScores(maxima.length).widening(maxima, 0);
    }

    Estimate stretched(Estimate level, double period, double confidence) {
        int years = ascending.length;
        if (years < FEWEST_YEARS) {
            return level;
        }
        double expected = years / period;
        double reach = widening * REACH * StandardNormal.critical(confidence) * Math.sqrt(expected * (1 - 1 / period));

        // Beyond the length of the record its values all lie under the level, so their lower bound fades out.
        double fading = Math.max(0, Math.min(1, 2 * (1 - period / years)));
        double least = level.lower() - fading * MOST_GROWTH * (level.value() - level.lower());
        double most = level.upper() + MOST_GROWTH * (level.upper() - level.value());
        return level.withInterval(
                Math.min(level.lower(), Math.max(least, exceededBy(expected + reach))),
                Math.max(level.upper(), Math.min(most, exceededBy(expected - reach))));
    }

    /** Returns the level that so many of the maxima exceed. Each counts as half above itself, so the largest has a half. */
    private double exceededBy(double count) {
        int top = ascending.length - 1;
        return count >= 0.5
                ? OrderStatistics.quantileOfSorted(ascending, Math.max(0, (top + 0.5 - count) / top))
                : ascending[top] + (0.5 - Math.max(0, count)) * (ascending[top] - ascending[top - SPACINGS]);
    }
}

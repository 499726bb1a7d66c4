package io.evt.risk.layer;

import io.evt.core.numeric.ChiSquared;
import io.evt.core.result.Control;
import io.evt.core.result.Notice;
import io.evt.core.series.Series;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * How the number of claims varies from year to year.
 *
 * @param counts those of each whole year; none if the claims have no dates
 */
record ClaimCounts(double[] counts) {
    private static final int FEWEST_YEARS = 4;
    private static final double SIGNIFICANCE = 0.05;
    private static final double TREND_SIGNIFICANCE = 0.01;

    /** A last year counts as whole if this much of it was observed. */
    private static final double NEARLY = 0.95;

    /** Counts the claims that pass a test, in years from the first claim. */
    static ClaimCounts of(Series claims, IntPredicate counted) {
        if (!claims.isDated() || claims.segments().size() > 1) {
            return new ClaimCounts(new double[0]);
        }
        double[] elapsed = claims.elapsed();
        boolean byYear = Arrays.stream(elapsed).allMatch(time -> time == Math.rint(time));
        double[] counts = new double[(int) (elapsed[elapsed.length - 1] + (byYear ? 1 : 1 - NEARLY))];
        IntStream.range(0, elapsed.length)
                .filter(counted)
                .filter(i -> elapsed[i] < counts.length)
                .forEach(i -> counts[(int) elapsed[i]]++);
        return new ClaimCounts(counts);
    }

    boolean canBeJudged() {
        return counts.length >= FEWEST_YEARS && StatUtils.mean(counts) > 0;
    }

    /** Returns the variance of the counts over their mean, which is about 1 for Poisson ones. */
    double dispersion() {
        return canBeJudged() ? StatUtils.variance(counts) / StatUtils.mean(counts) : Double.NaN;
    }

    double pDispersion() {
        return canBeJudged() ? ChiSquared.pValue((counts.length - 1) * dispersion(), counts.length - 1) : Double.NaN;
    }

    boolean areTooSpread() {
        return pDispersion() < SIGNIFICANCE;
    }

    /** Returns the squared coefficient of variation of a year's rate, by moments. */
    double contagion() {
        return canBeJudged() ? Math.max(0, dispersion() - 1) / StatUtils.mean(counts) : 0;
    }

    /** Returns a warning if the counts drift, unless the rate was stated, so that the record counts for another number of years. */
    Optional<Notice> trend(double years) {
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, counts.length).forEach(year -> line.addData(year, counts[year]));
        return !canBeJudged()
                        || Math.abs(years - counts.length - 0.45) > 0.6
                        || !(line.getSignificance() < TREND_SIGNIFICANCE)
                ? Optional.empty()
                : Optional.of(Notice.of(
                                "counts-trend",
                                "The claims a year have a trend, from about %{first} to %{last}, and the price is that of an average year.",
                                Math.rint(line.predict(0)),
                                Math.rint(line.predict(counts.length - 1)))
                        .remedy("state the claims that are expected next year", Control.PER_YEAR)
                        .remedy("if only prices have risen, allow for that", Control.INFLATION));
    }
}

package io.evt.risk.episode;

import io.evt.core.resampling.Bootstrap;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Estimate;
import io.evt.core.series.Series;
import io.evt.estimators.theta.Clusters;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The intervals of the cluster measures. Long stretches of the series are resampled, and each resample gets its own threshold
 * and run length, so that the intervals count those choices. Resampling the episodes themselves would hold both fixed.
 */
final class EpisodeBootstrap {
    /** Volatility swings slowly, so a stretch must be long. */
    private static final int STRETCHES = 20;

    /** So few stretches understate the spread, by about the factor of Student's t over the normal law. */
    private static final double WIDENING_BELOW = 1.1;

    /** A record may also lack the rare long episode to which a mean owes much, and no resample can supply it. */
    private static final double WIDENING_ABOVE = 1.5;

    private static final int FEWEST_RESAMPLES = 199;

    /** The most values that are resampled in all, unless the fewest resamples need more. */
    private static final int BUDGET = 6_000_000;

    /** The values in one resample of a long series, about. It takes fewer stretches, and its spread is scaled by the root of their share. */
    private static final int LONGEST_RESAMPLE = 200_000;

    private static final int FEWEST_STRETCHES = 4;

    private final int stretches;
    private final Bootstrap bootstrap;
    private final List<Totals> resamples;

    /** The sums over all the episodes of one series. */
    record Totals(int episodes, int exceedances, long steps, double sum, double positiveSum, double exceedanceSum) {
        static Totals of(Clusters clusters) {
            Series losses = clusters.exceedances().series();
            double threshold = clusters.exceedances().threshold();
            long steps = 0;
            double[] sums = new double[3];
            for (int cluster = 0; cluster < clusters.count(); cluster++) {
                for (int t = clusters.first(cluster); t <= clusters.last(cluster); t++, steps++) {
                    double loss = losses.get(t);
                    sums[0] += loss;
                    sums[1] += Math.max(0, loss);
                    sums[2] += loss > threshold ? loss : 0;
                }
            }
            return new Totals(clusters.count(), clusters.exceedances().count(), steps, sums[0], sums[1], sums[2]);
        }

        double measure(ClusterMeasure measure) {
            return (measure == ClusterMeasure.M1 ? sum : measure == ClusterMeasure.M2 ? positiveSum : exceedanceSum)
                    / episodes;
        }
    }

    /** Resamples a series, whose clusters a rule finds. */
    EpisodeBootstrap(Series losses, Function<Series, Clusters> rule, Bootstrap asked) {
        bootstrap =
                asked.withResamples(Math.min(asked.resamples(), Math.max(FEWEST_RESAMPLES, BUDGET / losses.size())));
        stretches = Math.max(FEWEST_STRETCHES, Math.min(STRETCHES, STRETCHES * LONGEST_RESAMPLE / losses.size()));
        double[] values = withHoles(losses);
        resamples = bootstrap.replicates(random -> totals(rule, resample(values, random))).stream()
                .flatMap(Optional::stream)
                .toList();
    }

    private static double[] withHoles(Series losses) {
        DoubleStream.Builder values = DoubleStream.builder();
        for (Series.Segment segment : losses.segments()) {
            if (segment.from() > 0) {
                values.add(Double.NaN);
            }
            IntStream.range(segment.from(), segment.to())
                    .mapToDouble(losses::get)
                    .forEach(values);
        }
        return values.build().toArray();
    }

    private Series resample(double[] values, RandomGenerator random) {
        int length = (values.length + STRETCHES - 1) / STRETCHES;
        double[] drawn = new double[Math.min(values.length, stretches * length)];
        for (int t = 0; t < drawn.length; t += length) {
            int source = random.nextInt(values.length);
            int count = Math.min(length, drawn.length - t);
            int beforeEnd = Math.min(count, values.length - source);
            System.arraycopy(values, source, drawn, t, beforeEnd);
            System.arraycopy(values, 0, drawn, t + beforeEnd, count - beforeEnd);
        }
        return Series.of(drawn);
    }

    private static Optional<Totals> totals(Function<Series, Clusters> rule, Series resample) {
        try {
            return Optional.of(Totals.of(rule.apply(resample))).filter(totals -> totals.episodes() > 0);
        } catch (AnalysisException e) {
            return Optional.empty();
        }
    }

    Bootstrap settings() {
        return bootstrap;
    }

    /** Returns a statistic of the series with its interval. */
    Estimate estimate(Totals observed, ToDoubleFunction<Totals> statistic) {
        double value = statistic.applyAsDouble(observed);
        double shrinkage = Math.sqrt((double) stretches / STRETCHES);
        Estimate spread = bootstrap.percentile(
                value,
                resamples.stream()
                        .mapToDouble(statistic)
                        .map(drawn -> value + shrinkage * (drawn - value))
                        .toArray());
        return spread.withInterval(
                value - WIDENING_BELOW * Math.max(0, value - spread.lower()),
                value + WIDENING_ABOVE * Math.max(0, spread.upper() - value));
    }
}

package io.evt.estimators.theta;

import io.evt.core.result.AnalysisException;
import io.evt.core.result.Result;
import io.evt.core.result.Warning;
import io.evt.core.series.Exceedances;
import io.evt.core.series.Series;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The estimators that count blocks: k of length r, K of which hold an exceedance.
 *
 * <p>Each unbroken stretch is cut into round(length/r) blocks, and the last takes what is left, so every exceedance is in
 * a block and no block spans a hole.
 */
record BlockFormula(BlockFormula.Kind kind, int length) implements IndexFormula {
    private static final int MOST_GROUPS = 200;

    enum Kind {
        /** K/N. */
        BLOCKS,
        /** ln(1 − K/k)/(r·ln(1 − N/n)). */
        LOG_BLOCKS,
        /** The same with the bias adjustment of Sapp (2016), 1.01θ − 0.03. */
        ADJUSTED_LOG_BLOCKS,
        /** K′/K, where K′ counts the blocks over the 1 − K/n quantile. */
        DOUBLE_THINNING
    }

    @Override
    public double estimate(Exceedances exceedances) {
        Tally tally = new Tally(exceedances, length);
        int[] weights = new int[tally.groups];
        Arrays.fill(weights, 1);
        double theta = estimate(tally, weights);
        if (Double.isNaN(theta)) {
            throw new AnalysisException(
                    "every-block-exceeds",
                    "Every block of %d values holds an exceedance, so the log-blocks estimate is undefined. Raise the threshold or shorten the block.",
                    length);
        }
        return theta;
    }

    @Override
    public ToDoubleFunction<RandomGenerator> resampler(Exceedances exceedances) {
        Tally tally = new Tally(exceedances, length);
        return random -> {
            int[] weights = new int[tally.groups];
            random.ints(tally.groups, 0, tally.groups).forEach(group -> weights[group]++);
            return estimate(tally, weights);
        };
    }

    private double estimate(Tally tally, int[] weights) {
        double hit = Tally.total(tally.hit, weights);
        double exceedances = Tally.total(tally.exceedances, weights);
        if (kind == Kind.BLOCKS || kind == Kind.DOUBLE_THINNING) {
            return kind == Kind.BLOCKS ? hit / exceedances : tally.blocksAmongLargest(hit, weights) / hit;
        }
        double blocks = Tally.total(tally.blocks, weights);
        double values = Tally.total(tally.values, weights);
        // Holes leave many odd blocks, whose mean length then stands for r.
        double theta = hit == blocks
                ? Double.NaN
                : Math.log1p(-hit / blocks)
                        / ((tally.broken ? values / blocks : length) * Math.log1p(-exceedances / values));
        return kind == Kind.LOG_BLOCKS ? theta : 1.01 * theta - 0.03;
    }

    @Override
    public void describe(Exceedances exceedances, Result.Builder result) {
        Tally tally = new Tally(exceedances, length);
        result.setting("block", length)
                .value("blocks", IntStream.of(tally.blocks).sum())
                .value("blocksWithExceedances", IntStream.of(tally.hit).sum());
        if (kind == Kind.ADJUSTED_LOG_BLOCKS) {
            result.setting("biasAdjusted", true);
        }
        if ((kind == Kind.BLOCKS || kind == Kind.DOUBLE_THINNING) && length * exceedances.share() > 0.3) {
            result.warning(
                    Warning.of(
                            "crowded-blocks",
                            "Blocks this long often hold two separate clusters, so the estimate is too low even for independent data. Raise the threshold, or use log-blocks."));
        }
    }

    @Override
    public Optional<Tuning> tuning() {
        return Optional.of(new Tuning("block", 200, other -> new BlockFormula(kind, other)));
    }

    /** The counts in groups of consecutive blocks, which are what the bootstrap resamples. */
    private static final class Tally {
        final int groups;
        final boolean broken;
        final int[] values;
        final int[] blocks;
        final int[] hit;
        final int[] exceedances;

        private final double[] excesses;
        private final int[] groupOf;
        private final boolean[] isBlockMaximum;
        private int @Nullable [] descending;

        Tally(Exceedances peaks, int length) {
            List<Series.Segment> segments = peaks.series().segments();
            ToIntFunction<Series.Segment> cuts =
                    segment -> (int) Math.max(1, Math.round(segment.length() / (double) length));
            int count = segments.stream().mapToInt(cuts).sum();
            groups = Math.min(count, Math.max(10, Math.min(MOST_GROUPS, count / 4)));
            broken = segments.size() > 1;
            values = new int[groups];
            blocks = new int[groups];
            hit = new int[groups];
            exceedances = new int[groups];
            excesses = peaks.excesses();
            groupOf = new int[peaks.count()];
            isBlockMaximum = new boolean[peaks.count()];
            int block = 0;
            int next = 0;
            for (Series.Segment segment : segments) {
                for (int i = 0, last = cuts.applyAsInt(segment) - 1; i <= last; i++) {
                    int from = segment.from() + i * length;
                    next = addBlock(
                            (int) ((long) block++ * groups / count),
                            from,
                            i == last ? segment.to() : from + length,
                            next,
                            peaks);
                }
            }
        }

        /** Counts one block, whose exceedances start at number {@code first}, and returns the number after them. */
        private int addBlock(int group, int from, int to, int first, Exceedances peaks) {
            int next = first;
            int top = first;
            for (; next < peaks.count() && peaks.index(next) < to; next++) {
                groupOf[next] = group;
                top = excesses[next] > excesses[top] ? next : top;
            }
            values[group] += to - from;
            blocks[group]++;
            exceedances[group] += next - first;
            if (next > first) {
                hit[group]++;
                isBlockMaximum[top] = true;
            }
            return next;
        }

        /** Returns the numbers of the exceedances, largest first. Only double thinning needs the sort. */
        private synchronized int[] descending() {
            if (descending == null) {
                descending = IntStream.range(0, excesses.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> -excesses[i]))
                        .mapToInt(i -> i)
                        .toArray();
            }
            return descending;
        }

        static double total(int[] counts, int[] weights) {
            return IntStream.range(0, counts.length)
                    .mapToDouble(group -> (double) counts[group] * weights[group])
                    .sum();
        }

        /** Returns how many block maxima exceed the value that follows the {@code count} largest. */
        double blocksAmongLargest(double count, int[] weights) {
            double seen = 0;
            double maxima = 0;
            double aboveTies = 0;
            double previous = Double.NaN;
            for (int i : descending()) {
                aboveTies = excesses[i] == previous ? aboveTies : maxima;
                previous = excesses[i];
                seen += weights[groupOf[i]];
                if (seen > count) {
                    return aboveTies;
                }
                maxima += isBlockMaximum[i] ? weights[groupOf[i]] : 0;
            }
            return maxima;
        }
    }
}

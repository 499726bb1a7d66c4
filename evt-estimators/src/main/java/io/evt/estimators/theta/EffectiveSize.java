package io.evt.estimators.theta;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.StatUtils;

/**
 * m(b), the number of independent values whose maximum is as large as that of b consecutive ones. It grows as θb.
 *
 * <p>Each level scores ln(−ln F). Then m solves: the mean score of the window maxima equals the exact mean score of the
 * largest of m values drawn without replacement. This is the max-spectrum's comparison with the shuffled series, made on
 * ranks and without shuffling; and since both sides see the same ties, ties cause no bias.
 */
final class EffectiveSize {
    private static final double MIN_LOG = -3;

    private final RankLevels levels;
    private final int[] weights;
    private final double[] below;
    private final double total;

    EffectiveSize(RankLevels levels, int[] weights) {
        this.levels = levels;
        this.weights = weights;
        double[] counts = levels.histogram(1, weights);
        below = new double[counts.length + 1];
        for (int level = 0; level < counts.length; level++) {
            below[level + 1] = below[level] + counts[level];
        }
        total = below[counts.length];
    }

    /** Returns the growth of m per step between a window and three times that, judged by the top share of the values. */
    double slope(int window, double share) {
        double[] scores = new double[below.length - 1];
        Arrays.setAll(
                scores,
                level -> Math.log(
                        -Math.log(Math.max(1 - share, (below[level] + below[level + 1] + 1) / 2 / (total + 1)))));
        return (size(3 * window, scores) - size(window, scores)) / (2 * window);
    }

    private double size(int window, double[] scores) {
        double[] maxima = levels.histogram(window, weights);
        double observed = IntStream.range(0, scores.length)
                        .mapToDouble(level -> maxima[level] * scores[level])
                        .sum()
                / StatUtils.sum(maxima);
        DoubleUnaryOperator gap = log -> meanScore(Math.exp(log), scores) - observed;
        double maxLog = Math.log(Math.min(total, 4.0 * window));
        if (!(gap.applyAsDouble(MIN_LOG) > 0)) {
            return Double.isNaN(observed) ? Double.NaN : 0;
        }
        return Math.exp(
                gap.applyAsDouble(maxLog) >= 0
                        ? maxLog
                        : new BrentSolver(1e-7).solve(100, gap::applyAsDouble, MIN_LOG, maxLog));
    }

    private double meanScore(double size, double[] scores) {
        // C(r, m)/C(n, m), the chance that all m lie among the lowest r, by the midpoint of its factors.
        double shift = (size - 1) / 2;
        double mean = scores[scores.length - 1];
        for (int level = scores.length - 1; level >= 1 && below[level] > Math.max(0, shift); level--) {
            if (scores[level - 1] != scores[level]) {
                mean += (scores[level - 1] - scores[level])
                        * Math.exp(size * Math.log((below[level] - shift) / (total - shift)));
            }
        }
        return mean;
    }
}

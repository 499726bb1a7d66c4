package io.evt.risk.adaptive;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How large each weekday's moves are beside the others. Series that include weekends have a strong rhythm. A weak one is mostly
 * chance, so it is shrunk to nothing.
 */
final class WeeklyRhythm {
    /** Half the weight lies on the last 140 days, since markets change their hours. */
    private static final double MEMORY = 0.995;

    /** The χ² for each degree of freedom up to which the weekdays count as alike. */
    private static final double CHANCE = 3.5;

    /** The variance of |x| over its mean, for the usual heavy tails. */
    private static final double SPREAD = 0.8;

    private static final double LARGEST_MOVE = 6;
    private static final double QUIETEST = 0.05;

    private WeeklyRhythm() {}

    /** Returns the factor of each day of the week, as {@link Days} counts them. */
    static double[] of(double[] values, double[] sizes, int[] days) {
        double[] sums = new double[Days.WEEK];
        double[] weights = new double[Days.WEEK];
        double[] squaredWeights = new double[Days.WEEK];
        double weight = 1;
        for (int t = values.length - 1; t >= 0 && weight > 1e-9; t--, weight *= MEMORY) {
            int day = days[t] % Days.WEEK;
            sums[day] += weight * Math.min(LARGEST_MOVE, Math.abs(values[t]) / sizes[t]);
            weights[day] += weight;
            squaredWeights[day] += weight * weight;
        }
        double mean = StatUtils.sum(sums) / StatUtils.sum(weights);
        double[] departures = new double[Days.WEEK];
        double chiSquared = 0;
        int degrees = -1;
        for (int day = 0; day < Days.WEEK; day++) {
            if (weights[day] > 0 && mean > 0) {
                departures[day] = sums[day] / weights[day] / mean - 1;
                chiSquared += Math.pow(departures[day] * weights[day], 2) / squaredWeights[day] / SPREAD;
                degrees++;
            }
        }
        double kept = degrees > 0 ? Math.max(0, 1 - CHANCE * degrees / chiSquared) : 0;
        return Arrays.stream(departures)
                .map(departure -> Math.max(QUIETEST, 1 + kept * departure))
                .toArray();
    }
}

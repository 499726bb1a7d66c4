package io.evt.estimators.order;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Chooses which ranks of a long sorted sample to show. */
public final class Thinning {
    private static final int POINTS = 400;

    private Thinning() {}

    /** Returns ranks from 0 to count − 1, in order: all of them if they are few, and always those near either end. */
    public static int[] ranks(int count) {
        if (count <= 2 * POINTS) {
            return IntStream.range(0, count).toArray();
        }
        IntStream even = IntStream.range(0, POINTS / 2).map(i -> (int) (2L * i * count / POINTS));
        IntStream ends = Arrays.stream(geometric(1, count / 2, POINTS)).flatMap(k -> IntStream.of(k - 1, count - k));
        return IntStream.concat(even, ends).sorted().distinct().toArray();
    }

    /** Returns at most {@code points} distinct whole numbers from min to max, evenly spread on a log scale. */
    public static int[] geometric(int min, int max, int points) {
        if (max - min < points) {
            return IntStream.rangeClosed(min, max).toArray();
        }
        return IntStream.range(0, points)
                .map(i -> (int) Math.round(min * Math.pow((double) max / min, i / (points - 1.0))))
                .distinct()
                .toArray();
    }
}

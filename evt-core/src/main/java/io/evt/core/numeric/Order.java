package io.evt.core.numeric;

import java.util.Arrays;

/**
 * Some values in ascending order, with the place of each. They are sorted by the digits of their bits, in linear time.
 *
 * @param places where each of the ascending values stood; ties keep their order
 */
public record Order(double[] ascending, int[] places) {
    private static final int DIGIT_BITS = 11;
    private static final int DIGITS = 1 << DIGIT_BITS;

    /** Sorts values that hold no NaN. */
    public static Order of(double[] values) {
        long[] keys = new long[values.length];
        int[] places = new int[values.length];
        for (int i = 0; i < keys.length; i++) {
            long bits = Double.doubleToRawLongBits(values[i] + 0.0);
            keys[i] = bits < 0 ? ~bits : bits | Long.MIN_VALUE;
            places[i] = i;
        }
        long[] otherKeys = new long[keys.length];
        int[] otherPlaces = new int[keys.length];
        for (int shift = 0; shift < Long.SIZE; shift += 2 * DIGIT_BITS) {
            deal(keys, places, shift, otherKeys, otherPlaces);
            deal(otherKeys, otherPlaces, shift + DIGIT_BITS, keys, places);
        }
        double[] ascending = new double[keys.length];
        Arrays.setAll(ascending, i -> Double.longBitsToDouble(keys[i] < 0 ? keys[i] & Long.MAX_VALUE : ~keys[i]));
        return new Order(ascending, places);
    }

    private static void deal(long[] keys, int[] places, int shift, long[] dealtKeys, int[] dealtPlaces) {
        int[] starts = new int[DIGITS + 1];
        for (long key : keys) {
            starts[1 + ((int) (key >>> shift) & (DIGITS - 1))]++;
        }
        for (int digit = 1; digit < DIGITS; digit++) {
            starts[digit] += starts[digit - 1];
        }
        for (int i = 0; i < keys.length; i++) {
            int to = starts[(int) (keys[i] >>> shift) & (DIGITS - 1)]++;
            dealtKeys[to] = keys[i];
            dealtPlaces[to] = places[i];
        }
    }

    /** Returns, for each value in its own place, how many are at most as large. */
    public int[] countsUpTo() {
        int[] counts = new int[places.length];
        for (int i = counts.length - 1, upTo = counts.length; i >= 0; i--) {
            upTo = ascending[i] == ascending[upTo - 1] ? upTo : i + 1;
            counts[places[i]] = upTo;
        }
        return counts;
    }

    /**
     * Returns how many of some ascending values are at most x.
     */
    public static int countUpTo(double[] ascending, double x) {
        // In this form no branch waits on a comparison.
        int count = 0;
        for (int left = ascending.length; left > 1; left -= left / 2) {
            count += ascending[count + left / 2 - 1] <= x ? left / 2 : 0;
        }
        return count + (ascending.length > 0 && ascending[count] <= x ? 1 : 0);
    }
}

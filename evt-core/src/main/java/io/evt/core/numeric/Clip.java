package io.evt.core.numeric;

/** The cutting off of outliers, so that no one value decides a sum. */
public final class Clip {
    private Clip() {}

    /** Returns a value, cut off at a size on either side of 0. */
    public static double to(double value, double size) {
        return value > size ? size : Math.max(value, -size);
    }
}

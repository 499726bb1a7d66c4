package io.evt.estimators.posterior;

import io.evt.core.numeric.ShapeTransform;
import io.evt.core.result.Keys;

/**
 * What it means that a level has a return period, given the number Λ of points that are expected above it in a block.
 *
 * @param blocks the blocks in one unit of the periods
 * @param countsPeaks whether every peak above the level counts, and not only each block that has one
 * @param unit that of the periods
 * @param observed the length of the record in that unit
 */
record Recurrence(double blocks, boolean countsPeaks, String unit, double observed) {
    /** Returns the recurrence of a year's maximum, with Λ per year. */
    static Recurrence annual(double years) {
        return new Recurrence(1, false, Keys.YEARS, years);
    }

    /** Returns how often, in one unit, the level is passed. */
    double frequency(double intensity) {
        return blocks * (countsPeaks ? intensity : ShapeTransform.expand(-1, intensity));
    }

    /** Returns ln Λ of the level that has a period; NaN if that is too short to have one. */
    double logIntensity(double period) {
        double each = 1 / (period * blocks);
        return countsPeaks ? Math.log(each) : each < 1 ? Math.log(-Math.log1p(-each)) : Double.NaN;
    }

    /** Returns the chance that the level is passed within some units. */
    double chance(double intensity, double life) {
        return -Math.expm1(-life * blocks * intensity);
    }
}

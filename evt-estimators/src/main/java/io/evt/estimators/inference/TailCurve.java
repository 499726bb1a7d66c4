package io.evt.estimators.inference;

/** The relation between a level and Λ, the number of points that are expected above it in a block. */
public interface TailCurve {
    /** Returns the level above which exp(logIntensity) points are expected. */
    double level(double logIntensity);

    /** Returns the number of points expected above a level. */
    double intensityAbove(double level);
}

package io.evt.spi;

/** Estimates the extremal index θ, between 0 and 1, as the value named {@code theta}. */
public interface ExtremalIndexEstimator extends Estimator {}

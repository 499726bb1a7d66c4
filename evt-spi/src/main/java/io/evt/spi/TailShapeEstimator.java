package io.evt.spi;

/** Estimates the shape ξ of the upper tail, as the value named {@code shape}. A positive shape is a heavy tail. */
public interface TailShapeEstimator extends Estimator {}

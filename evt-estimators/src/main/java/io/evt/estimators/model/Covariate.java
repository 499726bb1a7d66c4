package io.evt.estimators.model;

/**
 * A variable on which one parameter depends linearly.
 *
 * @param parameter its {@link ParameterIndex}
 * @param reference the value at which the fit reports its parameters and levels
 */
public record Covariate(int parameter, String name, double[] values, double reference) {}

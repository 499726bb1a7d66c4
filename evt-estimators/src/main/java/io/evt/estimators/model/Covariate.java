package io.evt.estimators.model;

/**
 * A column on which one parameter depends linearly.
 *
 * @param parameter its {@link ParameterIndex}
 * @param variable the name of the variable from which it is made; a spline makes several columns of one
 * @param reference the value at which the fit reports its parameters and levels
 */
public record Covariate(int parameter, String variable, String name, double[] values, double reference) {}

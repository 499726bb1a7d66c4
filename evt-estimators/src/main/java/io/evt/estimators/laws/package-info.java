/**
 * The laws of annual extremes that design codes name, fitted side by side by L-moments.
 *
 * @since 0.2.0
 */
package io.evt.estimators.laws;

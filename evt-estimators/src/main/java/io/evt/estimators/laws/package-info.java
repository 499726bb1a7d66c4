/** The laws of annual extremes that design codes name, fitted side by side by L-moments. */
package io.evt.estimators.laws;

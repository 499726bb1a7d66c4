/**
 * Parametric laws of a pair of extremes, for maxima and over thresholds.
 *
 * @since 0.2.0
 */
package io.evt.joint.logistic;

/** Parametric laws of a pair of extremes, for maxima and over thresholds. */
package io.evt.joint.logistic;

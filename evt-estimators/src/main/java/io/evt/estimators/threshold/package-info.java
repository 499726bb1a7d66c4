/** Choosing the threshold over which the generalised Pareto law holds. */
package io.evt.estimators.threshold;

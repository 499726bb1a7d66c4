/** Estimators of the extremal index θ, whose reciprocal is the mean number of extremes in a cluster. */
package io.evt.estimators.theta;

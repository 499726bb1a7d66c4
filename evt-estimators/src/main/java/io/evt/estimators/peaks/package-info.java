/** Finds the independent peaks of a record, and the thresholds at which to fit them. */
package io.evt.estimators.peaks;

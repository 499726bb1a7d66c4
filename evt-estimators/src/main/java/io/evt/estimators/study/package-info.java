/** Simulation studies: the bias, error and coverage of any estimator on processes whose answers are known. */
package io.evt.estimators.study;

/** Return levels that count the error of their own estimation: Bayesian fits, and the recommended levels of any record. */
package io.evt.estimators.posterior;

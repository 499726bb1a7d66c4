/**
 * Return levels that count the error of their own estimation: Bayesian fits, and the recommended levels of any record.
 *
 * @since 0.2.0
 */
package io.evt.estimators.posterior;

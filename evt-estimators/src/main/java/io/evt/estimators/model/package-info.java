/** The tail models: standardised samples, their covariates, and their likelihoods. Nothing here fits them. */
package io.evt.estimators.model;

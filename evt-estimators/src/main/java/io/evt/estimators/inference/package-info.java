/** Ways to fit a tail model, and to say how uncertain the fit is. */
package io.evt.estimators.inference;

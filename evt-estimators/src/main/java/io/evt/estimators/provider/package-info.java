/** The estimators of this module as service providers. Not exported. */
package io.evt.estimators.provider;

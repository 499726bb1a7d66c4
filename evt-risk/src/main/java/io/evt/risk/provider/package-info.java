/** The models of this module as service providers. Not exported. */
package io.evt.risk.provider;

/** Exceedances as a Poisson process with a constant rate. */
package io.evt.acd.poisson;

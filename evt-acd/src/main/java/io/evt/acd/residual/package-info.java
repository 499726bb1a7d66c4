/** Checks of a point process by its residuals. Not exported. */
package io.evt.acd.residual;

/** Tests and comparisons of any forecasts of the value at risk and the expected shortfall, from what came to pass. */
package io.evt.risk.validation;

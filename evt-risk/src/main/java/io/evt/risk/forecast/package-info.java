/** Forecasts of the next loss: its value at risk (VaR) and expected shortfall (ES). */
package io.evt.risk.forecast;

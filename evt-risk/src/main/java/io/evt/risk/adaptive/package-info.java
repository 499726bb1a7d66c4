/** The parts of the default forecast: its calendar, its mean, and a volatility whose weights are learnt from the window. */
package io.evt.risk.adaptive;

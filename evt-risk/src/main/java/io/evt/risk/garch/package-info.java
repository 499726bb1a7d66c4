/** GARCH and GJR models of volatility, fitted by quasi-likelihood. */
package io.evt.risk.garch;

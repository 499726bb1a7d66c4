/** Rolling backtests of VaR models, and the tests of their violations. */
package io.evt.risk.backtest;

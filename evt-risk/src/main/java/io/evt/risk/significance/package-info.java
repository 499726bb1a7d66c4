/** Tests that the backtests share. Not exported. */
package io.evt.risk.significance;

/** Risk measures for whole clusters of losses (Hamidieh, 2008), with their history and their backtest. */
package io.evt.risk.episode;

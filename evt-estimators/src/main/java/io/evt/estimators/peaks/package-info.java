/** What fits by likelihood and posteriors share: the events of a record, its checks and warnings, and the tables of levels. */
package io.evt.estimators.peaks;

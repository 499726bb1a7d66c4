/** What is computed from ordered values: running sums, quantiles and their discrepancy, and the ranks that are drawn. */
package io.evt.estimators.order;

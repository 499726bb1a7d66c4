/** The price of a layer of claims, and the law of a year's total. */
package io.evt.risk.layer;

/**
 * The price of a layer of claims, and the law of a year's total.
 *
 * @since 0.2.0
 */
package io.evt.risk.layer;

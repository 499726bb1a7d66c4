/**
 * Whether the extremes of two series come together, and how seldom.
 *
 * @since 0.2.0
 */
package io.evt.joint.dependence;

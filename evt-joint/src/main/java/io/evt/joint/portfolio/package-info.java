/**
 * A portfolio's returns, and each holding's part of its risk.
 *
 * @since 0.2.0
 */
package io.evt.joint.portfolio;

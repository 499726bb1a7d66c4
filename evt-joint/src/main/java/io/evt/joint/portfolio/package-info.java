/** A portfolio's returns, and each holding's part of its risk. */
package io.evt.joint.portfolio;

/** Each series on a common scale: its ranks, and a GPD beyond them. */
package io.evt.joint.margin;

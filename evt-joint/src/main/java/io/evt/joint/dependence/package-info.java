/** Whether the extremes of two series come together, and how seldom. */
package io.evt.joint.dependence;

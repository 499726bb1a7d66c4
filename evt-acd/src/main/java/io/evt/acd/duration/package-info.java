/** The log-ACD models of the durations between exceedances. */
package io.evt.acd.duration;

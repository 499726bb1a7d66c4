/** A record of observations and what is cut from it: order statistics, exceedances and blocks. */
package io.evt.core.series;

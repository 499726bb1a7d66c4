/** The ways in which dates and times are written. */
package io.evt.io.date;

/** Simulated series whose tail shape, extremal index or parameters are known. */
package io.evt.core.process;

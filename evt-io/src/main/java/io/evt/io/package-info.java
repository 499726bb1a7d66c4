/** Reads series with {@link io.evt.io.SeriesReader}, and writes results with {@link io.evt.io.ResultWriter}. */
package io.evt.io;

/**
 * Reads series with {@link io.evt.io.SeriesReader}, and writes results with {@link io.evt.io.ResultWriter}.
 *
 * @since 0.2.0
 */
package io.evt.io;

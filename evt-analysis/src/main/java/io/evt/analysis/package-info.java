/**
 * The façade: an {@link io.evt.analysis.Analyst} answers a {@link io.evt.analysis.Request}.
 *
 * @since 0.2.0
 */
package io.evt.analysis;

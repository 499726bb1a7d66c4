/** The façade: an {@link io.evt.analysis.Analyst} answers a {@link io.evt.analysis.Request}. */
package io.evt.analysis;

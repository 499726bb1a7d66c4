/**
 * Fits of the GEV and GPD laws, and their return levels.
 *
 * <p>Every fit works on standardised data with the parameters (μ, ln σ, ξ, slopes...), so its answer does not depend on
 * the units. A fit that fails throws {@link io.evt.core.result.AnalysisException}.
 */
package io.evt.estimators.fit;

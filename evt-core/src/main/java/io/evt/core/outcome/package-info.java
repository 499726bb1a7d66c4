/**
 * What an analysis hands to its caller: results with their series, and findings in words.
 *
 * @since 0.2.0
 */
package io.evt.core.outcome;

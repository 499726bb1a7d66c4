/** What an analysis hands to its caller: results with their series, and findings in words. */
package io.evt.core.outcome;

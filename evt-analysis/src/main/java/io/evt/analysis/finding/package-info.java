/** Says what results mean. A recipe knows what it computed, and calls the sentence that suits it. */
package io.evt.analysis.finding;

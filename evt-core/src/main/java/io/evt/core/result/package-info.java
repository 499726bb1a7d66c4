/** What an analysis returns or throws: estimates, warnings, and the neutral document behind every output. */
package io.evt.core.result;

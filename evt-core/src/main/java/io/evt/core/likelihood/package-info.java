/** The one likelihood maximiser, shared by every fit. */
package io.evt.core.likelihood;

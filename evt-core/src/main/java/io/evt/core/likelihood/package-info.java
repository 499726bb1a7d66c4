/** The one likelihood maximiser, shared by every fit. Exported to the modules that fit models, and to no others. */
package io.evt.core.likelihood;

/** The processes and studies that the command line offers by name. Exported to the app alone. */
package io.evt.estimators.named;

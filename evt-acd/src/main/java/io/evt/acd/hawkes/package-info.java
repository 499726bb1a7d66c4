/** The marked Hawkes model, in which each exceedance raises the rate of further ones for a while. */
package io.evt.acd.hawkes;

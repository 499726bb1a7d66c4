/** The max-spectrum: how block maxima grow with the size of the block, and the regression of that growth. */
package io.evt.core.spectrum;

/** Formulas that several modules need. Not promised to users. */
package io.evt.core.numeric;

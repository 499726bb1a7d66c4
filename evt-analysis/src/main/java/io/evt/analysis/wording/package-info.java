/** Numbers, amounts and choices as people read them. Not promised to users. */
package io.evt.analysis.wording;

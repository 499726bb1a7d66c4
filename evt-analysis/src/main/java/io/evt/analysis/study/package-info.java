/** Simulation studies, those that replicate published tables among them. Not promised to users. */
package io.evt.analysis.study;

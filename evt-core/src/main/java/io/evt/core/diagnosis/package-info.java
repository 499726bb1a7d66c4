/** What the modules share to report faults. Not promised to users. */
package io.evt.core.diagnosis;

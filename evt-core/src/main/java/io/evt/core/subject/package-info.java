/** A series as a user means it: its name, its tail, its units, and any doubts about it. */
package io.evt.core.subject;

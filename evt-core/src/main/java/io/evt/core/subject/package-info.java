/**
 * A series as a user means it: its name, its tail, its units, and any doubts about it.
 *
 * @since 0.2.0
 */
package io.evt.core.subject;

/** Outcomes as text, JSON and CSV. */
package io.evt.app.output;

/** What goes to a terminal or a file: text, warnings and progress. */
package io.evt.app.output;

/** What a request chose, and what is used where it did not. */
package io.evt.analysis.choice;

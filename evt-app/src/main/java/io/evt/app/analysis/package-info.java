/** Runs methods on series, so that one failure stays alone, and says in words what they found. */
package io.evt.app.analysis;

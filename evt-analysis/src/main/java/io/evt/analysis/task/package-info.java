/** Runs one method on one series, so that it fails alone and reports its progress. */
package io.evt.analysis.task;

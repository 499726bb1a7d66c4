/** The HTML report: which analyses it runs, and how their results become sentences, tables and charts. */
package io.evt.app.report;

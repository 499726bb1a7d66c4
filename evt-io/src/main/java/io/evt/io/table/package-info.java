/** Finds the header, dates and numbers of a table as its source wrote it. */
package io.evt.io.table;

/** The sheets of an Office Open XML workbook as rows. */
package io.evt.io.workbook;

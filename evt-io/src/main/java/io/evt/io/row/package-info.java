/** The bytes of a file as rows of cells, and what a cell could be. */
package io.evt.io.row;

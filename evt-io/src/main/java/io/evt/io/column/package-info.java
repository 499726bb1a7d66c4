/** A column as it was read, and what is checked and derived before it is a series. */
package io.evt.io.column;

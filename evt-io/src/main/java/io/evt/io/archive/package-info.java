/** The formats of data archives, each recognised by its content and read as rows. */
package io.evt.io.archive;

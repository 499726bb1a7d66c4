/** JSON and CSV. Not promised to users. */
package io.evt.io.format;

/** The commands and their options. */
package io.evt.app.command;

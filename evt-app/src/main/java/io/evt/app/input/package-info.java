/** From a file to the series that is analysed. */
package io.evt.app.input;

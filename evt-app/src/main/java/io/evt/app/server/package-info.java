/** The HTTP door: the API, and the workbench that a browser runs on it. */
package io.evt.app.server;

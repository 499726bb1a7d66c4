package io.evt.app.command;

/**
 * What a call that came to the server runs with, in place of a file, a terminal and its own plugins.
 *
 * @param readingKey equal for calls that read the same from the upload
 * @param call the command line that would do the same
 */
record Hosting(Upload upload, Object readingKey, String call, Invocation.Means means) {}

package io.evt.app.input;

import java.util.List;

/**
 * What was read from one file.
 *
 * @param notes what the reader decided, for standard error
 */
public record Dataset(List<RawSeries> series, List<String> notes) {}

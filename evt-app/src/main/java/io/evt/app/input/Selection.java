package io.evt.app.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which parts of a table to read. A column is named by its header or by its position, counted from 1.
 *
 * @param column the measurement; null to pick the obvious one
 * @param time the dates; null to pick the obvious ones
 * @param extras further numeric columns, such as covariates
 */
public record Selection(@Nullable String column, @Nullable String time, List<String> extras) {}

package io.evt.app.input;

import io.evt.core.result.Warning;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One series as it stands in the file, in time order.
 *
 * @param name its column's name, or its key in a long table
 * @param values NaN where a value is missing
 * @param times local clock times as seconds since 1970, if the file has dates
 * @param lines the line of the file on which each row stands
 * @param extras further columns, row for row
 * @param fault why it cannot be used, if it cannot
 */
public record RawSeries(
        String name,
        String column,
        double[] values,
        long @Nullable [] times,
        IntUnaryOperator lines,
        Map<String, double[]> extras,
        @Nullable Warning fault) {

    /** Returns where a value stands, for a message. */
    String place(int row) {
        return "line " + lines.applyAsInt(row) + (times == null ? "" : " (" + Times.format(times[row]) + ")");
    }

    /** Returns the rows of a range that have a value. */
    IntStream presentRows(int first, int end) {
        return IntStream.range(first, end).filter(row -> !Double.isNaN(values[row]));
    }
}

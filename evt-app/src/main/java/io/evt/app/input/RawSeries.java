package io.evt.app.input;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One column as it stands in the file, in time order.
 *
 * @param values NaN where a value is missing
 * @param times local clock times as seconds since 1970, if the file has dates
 * @param lines the line of the file on which each value stands
 * @param extras further columns, row for row
 */
public record RawSeries(
        String name, double[] values, long @Nullable [] times, int[] lines, Map<String, double[]> extras) {

    /** Returns where a value stands, for a message. */
    String place(int row) {
        return "line " + lines[row] + (times == null ? "" : " (" + Times.format(times[row]) + ")");
    }
}

package io.evt.app.input;

import io.evt.core.result.Warning;
import io.evt.core.series.Series;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A series that is ready for analysis, with its extremes on top.
 *
 * @param missing the count of missing values among the rows that were used
 * @param extras further columns, with one entry for each value of the series
 * @param warnings doubts about the input, which go with every result
 */
public record Subject(
        String name,
        Series series,
        Orientation orientation,
        Units units,
        int missing,
        Map<String, double[]> extras,
        List<Warning> warnings) {

    /** Returns a series that comes from no file, with its upper tail studied. */
    public static Subject of(String name, Series series) {
        return new Subject(name, series, Orientation.UPPER, Units.unknown(name), 0, Map.of(), List.of());
    }

    /** Returns what was read, in one line. */
    public String describe() {
        String what = switch (orientation.kind()) {
            case VALUES -> "values";
            case RETURNS -> "returns";
            case LOG_RETURNS -> "log returns";
            case DIFFERENCES -> "differences";
        };
        String span = series.isDated() && series.size() > 0
                ? ", " + series.label(0) + " to " + series.label(series.size() - 1)
                : ", no dates";
        return "column " + name + ": " + series.size() + " " + what + span + ", " + missing + " missing; studying "
                + orientation.extremes();
    }

    /** Returns one of the further columns that were asked for. */
    public double[] extra(String column) {
        return Objects.requireNonNull(extras.get(column), column);
    }

    /** Returns the last values, without the further columns. */
    public Subject last(int count) {
        return count >= series.size()
                ? this
                : new Subject(name, series.last(count), orientation, units, missing, Map.of(), warnings);
    }
}

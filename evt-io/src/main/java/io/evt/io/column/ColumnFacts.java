package io.evt.io.column;

import io.evt.core.result.Notice;
import io.evt.core.series.CalendarSystem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a file says of a column, besides its values.
 *
 * @param calendar by which its times are counted
 * @param unit the one that its format gives it, if any
 * @param missingMark the number by which its format marks a missing value, or NaN
 * @param doubts warnings that go with every result
 * @param offset the seconds by which the clock of its times is ahead of UTC, if they said so
 */
public record ColumnFacts(
        CalendarSystem calendar,
        @Nullable String unit,
        double missingMark,
        List<Notice> doubts,
        @Nullable Long offset) {
    public ColumnFacts(CalendarSystem calendar, @Nullable String unit, double missingMark, List<Notice> doubts) {
        this(calendar, unit, missingMark, doubts, null);
    }

    /** The facts of a column with real dates, of which nothing else is known. */
    public static final ColumnFacts NONE = new ColumnFacts(CalendarSystem.GREGORIAN, null, Double.NaN, List.of());
}

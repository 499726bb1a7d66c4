package io.evt.core.series;

import static io.evt.testing.Tolerances.assertRelative;
import static org.assertj.core.api.Assertions.assertThat;

import io.evt.testing.Failures;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeriesTest {
    private static final double NA = Double.NaN;

    private static Series daily(String from, String to, Predicate<LocalDate> present) {
        List<LocalDate> dates = LocalDate.parse(from)
                .datesUntil(LocalDate.parse(to))
                .filter(present)
                .toList();
        return Series.dated(
                dates, IntStream.range(0, dates.size()).asDoubleStream().toArray());
    }

    @Test
    void missingValuesCutAnUndatedSeriesIntoSegments() {
        Series series = Series.of(NA, 1, 2, NA, NA, 3, 4, 5);
        assertThat(series.values()).containsExactly(1, 2, 3, 4, 5);
        assertThat(series.missing()).isEqualTo(3);
        assertThat(series.segments()).containsExactly(new Series.Segment(0, 2, 1), new Series.Segment(2, 5, 5));
        assertThat(series.slice(1, 4).segments())
                .containsExactly(new Series.Segment(0, 1, 0), new Series.Segment(1, 3, 3));
        assertThat(series.observedYears()).isEmpty();
    }

    @Test
    void noGapSpansAHole() {
        assertThat(Exceedances.of(Series.of(9, 0, 9, NA, 9, 9), Threshold.at(1)).gaps())
                .containsExactly(2, 0, 1);
    }

    @Test
    void weekendsAreNoHolesAndCountAsObservedTime() {
        Series series = daily(
                "2001-01-01",
                "2011-01-01",
                date -> !Set.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY).contains(date.getDayOfWeek()));
        assertThat(series.segments()).hasSize(1);
        assertRelative(series.observedYears().orElseThrow(), 10, 1e-3);
    }

    @Test
    void anAbsentYearIsAHoleAndIsNotObservedTime() {
        Series series = daily("2001-01-01", "2011-01-01", date -> date.getYear() != 2005);
        assertThat(series.segments()).hasSize(2);
        assertRelative(series.observedYears().orElseThrow(), 9, 1e-3);
        assertThat(series.withValuesPerYear(series.size() / 4.0).observedYears())
                .hasValue(4);
    }

    @Test
    void eventsHaveNoHoles() {
        SplittableRandom random = new SplittableRandom(1);
        Series series = daily("2001-01-01", "2011-01-01", date -> random.nextDouble() < 0.3);
        assertThat(series.segments()).hasSize(1);
        assertRelative(series.observedYears().orElseThrow(), 10, 5e-3);
    }

    @Test
    void unusableValuesAreRefused() {
        Failures.assertRefused("infinite-value", () -> Series.of(1, Double.POSITIVE_INFINITY));
        Failures.assertRefused("constant-series", () -> Series.of(2, 2, 2).require(2, "This"));
        Failures.assertRefused("too-few-values", () -> Series.of(1, 2).require(3, "This"));
        Failures.assertRefused("unordered-times", () -> Series.timed(new long[] {2, 1}, new double[] {1, 2}));
    }
}

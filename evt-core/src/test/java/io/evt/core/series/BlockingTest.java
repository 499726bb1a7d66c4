package io.evt.core.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.testing.Data;
import io.evt.testing.Failures;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BlockingTest {
    private static final double NA = Double.NaN;

    /** Each value is its own date as the number yyyymmdd, negated so that a missing day taken as 0 would win. */
    private static Series daily(String from, String to, Predicate<LocalDate> present) {
        List<LocalDate> dates =
                LocalDate.parse(from).datesUntil(LocalDate.parse(to)).toList();
        return Series.dated(
                dates,
                dates.stream()
                        .mapToDouble(date -> present.test(date)
                                ? -Double.parseDouble(date.toString().replace("-", ""))
                                : NA)
                        .toArray());
    }

    @Test
    void countsIncludeMissingStepsAndLeaveOutTheShortEnd() {
        Blocks blocks = Blocking.ofCount(3).cut(Series.of(1, 5, 2, -3, NA, -1, 7, 8, 9, 99));
        assertThat(blocks.maxima()).containsExactly(5, 9);
        assertThat(blocks.incomplete()).extracting(Blocks.Block::label).containsExactly("2", "4");
        assertThat(Blocking.ofCount(3).withMinCoverage(0).cut(blocks.series()).maxima())
                .containsExactly(5, -1, 9);
    }

    @Test
    void waterYearsStartInOctober() {
        Blocks blocks = Blocking.ofMonths(12)
                .withFirstMonth(Month.OCTOBER)
                .cut(daily("2000-01-01", "2004-01-01", date -> true));
        assertThat(blocks.maxima()).containsExactly(-20001001, -20011001, -20021001);
        assertThat(blocks.incomplete()).extracting(Blocks.Block::label).containsExactly("1999-10", "2003-10");
        assertThat(blocks.toResult().warnings().get(0).message()).contains("2 of 5", "1999-10, 2003-10");
    }

    @Test
    void aYearWithAHoleIsLeftOutAndOneWithADayMissingIsFlagged() {
        Blocks blocks = Blocking.ofMonths(12)
                .cut(daily(
                        "2000-01-01",
                        "2004-01-01",
                        date -> !(date.getYear() == 2001 && date.getMonthValue() > 6)
                                && !date.equals(LocalDate.of(2003, 1, 1))));
        assertThat(blocks.maxima()).containsExactly(-20000101, -20020101, -20030102);
        assertThat(Failures.codes(blocks.toResult().warnings()))
                .containsExactly("incomplete-blocks", "blocks-with-gaps");
    }

    @Test
    void aMarketsYearsAreCompleteDespiteItsHolidays() {
        List<String[]> rows = Data.rows(Data.example("sp500.csv"));
        Series prices = Series.dated(
                rows.stream().map(row -> LocalDate.parse(row[0])).toList(), Data.column(Data.example("sp500.csv"), 1));
        assertThat(Blocking.ofMonths(12).cut(prices).incomplete())
                .extracting(Blocks.Block::label)
                .containsExactly("2020");
        assertThat(Blocking.ofMonths(1).cut(prices).incomplete())
                .extracting(Blocks.Block::label)
                .containsExactly("2020-04");
    }

    @Test
    void theLargestValuesCanBeKeptApart() {
        Blocks blocks = Blocking.ofCount(7).cut(Series.of(1, 8, 9, 7, 2, 3, 5));
        assertThat(blocks.largest(3, 0)[0]).containsExactly(9, 8, 7);
        assertThat(blocks.largest(3, 2)[0]).containsExactly(9, 5);
    }

    @Test
    void eventsDatedByYearOrMonthCoverTheWholeOfTheLast() {
        for (int months : new int[] {1, 12}) {
            List<LocalDate> dates = IntStream.range(0, 1200)
                    .mapToObj(i -> LocalDate.of(1980, 1, 1).plusMonths(i / (10L * months) * months))
                    .toList();
            Series claims = Series.dated(dates, new double[1200]);
            assertThat(claims.observedYears().orElseThrow()).isCloseTo(10, within(0.01));
            assertThat(Blocking.ofMonths(12).cut(claims).complete()).hasSize(10);
        }
    }
}

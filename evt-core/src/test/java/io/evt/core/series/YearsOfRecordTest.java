package io.evt.core.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.resampling.Seeds;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What counts as a year, in records that lack some years or some months. */
class YearsOfRecordTest {
    private static Series on(List<LocalDate> dates) {
        return Series.dated(dates, Seeds.stream(1, 0).doubles(dates.size()).toArray());
    }

    private static Series daily(int years, Predicate<LocalDate> observed) {
        return on(LocalDate.of(1990, 1, 1)
                .datesUntil(LocalDate.of(1990 + years, 1, 1))
                .filter(observed)
                .toList());
    }

    private static boolean isAprilToOctober(LocalDate day) {
        return day.getMonthValue() >= 4 && day.getMonthValue() <= 10;
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 30, 120})
    void aSeasonIsAYear(int years) {
        Series gauge = daily(years, YearsOfRecordTest::isAprilToOctober);
        assertThat(gauge.isOfOneSeason()).isTrue();
        assertThat(gauge.observedYears().orElseThrow()).isCloseTo(years, within(0.01));
        Blocks annual = Blocking.ofMonths(12).cut(gauge);
        assertThat(annual.complete()).hasSize(years).allMatch(year -> year.coverage() == 1);
        assertThat(annual.perYear()).hasValue(1);
        Blocks monthly = Blocking.ofMonths(1).cut(gauge);
        assertThat(monthly.complete()).hasSize(7 * years);
        assertThat(monthly.incomplete()).isEmpty();
        assertThat(monthly.perYear()).hasValue(7);
    }

    @Test
    void whatIsMissingWithinTheSeasonIsStillMissing() {
        Series gauge = daily(
                20,
                day -> isAprilToOctober(day)
                        && day.getYear() != 1995
                        && !(day.getYear() == 2000 && day.getMonthValue() >= 7));
        assertThat(gauge.observedYears().orElseThrow()).isCloseTo(18 + 91 / 214.0, within(0.02));
        assertThat(Blocking.ofMonths(12).cut(gauge).incomplete())
                .extracting(Blocks.Block::label)
                .containsExactly("1995", "2000");
    }

    @Test
    void aSeasonMaySpanTheNewYearOrOpenOnVaryingDaysOrBeMonthly() {
        assertThat(daily(20, day -> !isAprilToOctober(day)).observedYears().orElseThrow())
                .isCloseTo(20, within(0.02));
        assertThat(daily(20, day -> isAprilToOctober(day.plusDays(day.getYear() * 7 % 21 - 10)))
                        .observedYears()
                        .orElseThrow())
                .isCloseTo(20, within(0.3));
        assertThat(daily(20, day -> isAprilToOctober(day) && day.getDayOfMonth() == 1)
                        .observedYears()
                        .orElseThrow())
                .isCloseTo(20, within(0.1));
    }

    @Test
    void springAndAutumnAreOneSeason() {
        Series gauge = daily(30, day -> day.getMonthValue() / 3 % 2 == 1);
        assertThat(gauge.observedYears().orElseThrow()).isCloseTo(30, within(0.01));
        assertThat(Blocking.ofMonths(12).cut(gauge).complete()).hasSize(30);
    }

    @Test
    void gapsThatFallAnywhereMakeNoSeason() {
        Series gauge = daily(24, day -> day.getMonthValue() != 1 + day.getYear() % 12);
        assertThat(gauge.isOfOneSeason()).isFalse();
        assertThat(gauge.observedYears().orElseThrow()).isCloseTo(22, within(0.01));
    }

    @Test
    void theMissingYearsOfAnnualMaximaAreNotObserved() {
        List<LocalDate> years = IntStream.range(0, 25)
                .mapToObj(i -> LocalDate.of(1900 + 3 * i + i * i % 3, 1, 1))
                .toList();
        assertThat(on(years).observedYears()).hasValue(25);
        assertThat(on(years.stream()
                                .map(year -> year.plusDays(year.getYear() * 37 % 250))
                                .toList())
                        .observedYears())
                .hasValue(25);
    }

    @Test
    void rareEventsAndDecadesKeepTheirRate() {
        List<LocalDate> events = Stream.of(3, 11, 12, 30, 44, 71, 90)
                .map(year -> LocalDate.of(1900 + year, 1 + year % 9, 5))
                .toList();
        assertThat(on(events).observedYears().orElseThrow()).isGreaterThan(85);
        assertThat(on(IntStream.range(0, 12)
                                .mapToObj(i -> LocalDate.of(1900 + 10 * i, 1, 1))
                                .toList())
                        .observedYears())
                .hasValue(120);
    }
}

package io.evt.core.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.resampling.Seeds;
import io.evt.core.result.SettingException;
import io.evt.testing.Failures;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Records whose true observed time is known, since the test lays out their clocks. */
class ClockTest {
    private static final long HOUR = 3600;
    private static final long DAY = 24 * HOUR;
    private static final long Y2001 = LocalDate.of(2001, 1, 1).toEpochDay() * DAY;

    private static LongStream every(long step, int fromDay, int toDay) {
        return LongStream.iterate(Y2001 + fromDay * DAY, time -> time < Y2001 + toDay * DAY, time -> time + step);
    }

    private static Series at(LongStream times) {
        long[] seconds = times.toArray();
        return Series.timed(seconds, new double[seconds.length]);
    }

    private static void assertDays(Series series, double days, double tolerance) {
        assertThat(365.25 * series.observedYears().orElseThrow()).isCloseTo(days, within(tolerance));
    }

    @ParameterizedTest
    @CsvSource({"10800, 3600", "3600, 10800", "86400, 900", "600, 900", "604800, 86400"})
    void aChangeOfStepIsNoHole(long first, long second) {
        Series series = at(LongStream.concat(every(first, 0, 364), every(second, 364, 730)));
        assertDays(series, 730, 1e-9);
        assertThat(series.segments()).hasSize(1);
        assertThat(series.sampling())
                .extracting(part -> part.step().toSeconds())
                .containsExactly(first, second);
        assertThat(Blocking.ofMonths(12).cut(series).complete())
                .extracting(Blocks.Block::coverage)
                .containsExactly(1.0, 1.0);
    }

    @Test
    void holesAreFoundAtAnyStepOnAnUnsteadyClock() {
        for (int seed = 0; seed < 40; seed++) {
            RandomGenerator random = Seeds.stream(18, seed);
            long first = List.of(HOUR, 3 * HOUR, 6 * HOUR).get(random.nextInt(3));
            long second = List.of(HOUR, 3 * HOUR, 6 * HOUR).get(random.nextInt(3));
            int hole = 365 * random.nextInt(3) + random.nextInt(10, 250);
            double jitter = random.nextDouble(0.2);
            Series series = at(LongStream.concat(
                            every(first, 0, 500)
                                    .map(time -> time + Math.round(first * random.nextDouble(-jitter, jitter))),
                            every(second, 500, 1095)
                                    .map(time -> time + Math.round(second * random.nextDouble(-jitter, jitter))))
                    .filter(time -> time >= Y2001 && (time < Y2001 + hole * DAY || time >= Y2001 + (hole + 73) * DAY))
                    .sorted());
            assertDays(series, 1095 - 73, 1);
            Blocks years = Blocking.ofMonths(12).cut(series);
            assertThat(years.complete()).as("seed %d", seed).hasSize(2);
            assertThat(years.incomplete())
                    .singleElement()
                    .extracting(Blocks.Block::coverage)
                    .satisfies(share -> assertThat(share).isCloseTo(0.8, within(0.003)));
        }
    }

    @Test
    void valuesMayKeepASlowerBeatThanTheirRows() {
        long[] times = every(600, 0, 100).toArray();
        Series hourly = Series.timed(
                times,
                Arrays.stream(times)
                        .mapToDouble(time -> time % HOUR == 2400 ? 1 : Double.NaN)
                        .toArray());
        assertDays(hourly, 100, 1e-9);
        assertThat(hourly.segments()).hasSize(1);
    }

    @Test
    void extraReadingsAddNoTimeAndSpotReadingsObserveLittle() {
        assertDays(
                at(LongStream.concat(
                                every(HOUR, 0, 100), every(17 * HOUR, 0, 100).map(time -> time + 1200))
                        .sorted()),
                100,
                1e-9);
        assertDays(at(LongStream.concat(every(30 * DAY, 0, 900), every(DAY, 900, 1800))), 930, 1e-9);
    }

    @Test
    void randomEventsKeepNoClock() {
        for (int seed = 0; seed < 200; seed++) {
            assertThat(at(Seeds.stream(19, seed).longs(40, 0, 900 * DAY).sorted())
                            .sampling())
                    .isEmpty();
        }
    }

    @Test
    void aModelsYearsAreWhole() {
        LocalDate first = LocalDate.of(2001, 1, 1);
        Series noLeap = at(first.datesUntil(first.plusYears(8))
                .filter(date -> date.getMonthValue() != 2 || date.getDayOfMonth() != 29)
                .mapToLong(date -> date.toEpochDay() * DAY));
        assertThat(noLeap.calendar()).isEqualTo(CalendarSystem.NO_LEAP);
        assertThat(noLeap.label(noLeap.size() - 1)).isEqualTo("2008-12-31");
        Series thirties = Series.timed(
                LongStream.range(0, 8 * 360).map(day -> day * DAY).toArray(),
                new double[8 * 360],
                CalendarSystem.DAYS_360);
        assertThat(IntStream.range(0, thirties.size()).mapToObj(thirties::time).toList())
                .isSorted()
                .doesNotHaveDuplicates();
        for (Series series : List.of(noLeap, thirties)) {
            assertThat(series.observedYears()).hasValue(8);
            assertThat(series.segments()).hasSize(1);
            assertThat(Blocking.ofMonths(1).withMinCoverage(1).cut(series).complete())
                    .hasSize(96);
        }
        assertThat(at(every(DAY, 0, 3000)).calendar()).isEqualTo(CalendarSystem.GREGORIAN);
    }

    @Test
    void aShortLastBlockIsLeftOutWhateverIsMissingBeforeIt() {
        double[] values = new double[297];
        Arrays.fill(values, 10, 14, Double.NaN);
        assertThat(Blocking.ofCount(100).cut(Series.of(values)).complete()).hasSize(2);
        double[] padded = Arrays.copyOf(values, 300);
        Arrays.fill(padded, 297, 300, Double.NaN);
        assertThat(Blocking.ofCount(100).cut(Series.of(padded)).complete()).hasSize(3);
    }

    @Test
    void aRunIsACountOrATime() {
        Series series = at(every(6 * HOUR, 0, 10));
        assertThat(Stream.of("8", "48h", "2d", "2880 min", "2.0 days")
                        .map(text -> Separation.parse(text).steps(series)))
                .containsOnly(8);
        assertThat(Separation.parse("48h").separates(series, 0, 8)).isFalse();
        assertThat(Separation.parse("48h").separates(series, 0, 9)).isTrue();
        for (String wrong : List.of("3m", "-1", "h", "1e3", "99999999999")) {
            assertThatThrownBy(() -> Separation.parse(wrong)).isInstanceOf(SettingException.class);
        }
        Failures.assertRefused("no-dates", () -> Separation.parse("3d").steps(Series.of(1, 2)));
    }
}

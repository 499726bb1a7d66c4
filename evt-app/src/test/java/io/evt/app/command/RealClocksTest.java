package io.evt.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.app.Call;
import io.evt.core.resampling.Seeds;
import io.evt.testing.Data;
import io.evt.testing.Tolerances;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole commands on records whose clocks, marks or layouts once misled them. */
class RealClocksTest {
    private static final LocalDateTime START = LocalDateTime.of(1990, 1, 1, 0, 0);

    @TempDir
    Path folder;

    private Path file(IntStream steps, IntFunction<String> row) throws IOException {
        return Files.writeString(
                Files.createTempFile(folder, "record", ".csv"),
                "time,x\n" + steps.mapToObj(i -> row.apply(i) + "\n").collect(Collectors.joining()));
    }

    /** Returns hourly waves with storms of about a day. */
    private static double[] waves(int hours) {
        RandomGenerator random = Seeds.stream(20, 0);
        double[] waves = new double[hours];
        double level = 0;
        for (int t = 0; t < hours; t++) {
            level = 0.97 * level + Math.sqrt(1 - 0.97 * 0.97) * random.nextGaussian();
            waves[t] = Math.exp(0.5 * level);
        }
        return waves;
    }

    @Test
    void stormsAreSeparatedByTheClockAcrossHolesAndChangesOfStep() throws IOException {
        double[] waves = waves(4 * 8766);
        RandomGenerator random = Seeds.stream(20, 1);
        int[] hours = IntStream.range(0, waves.length)
                .filter(t -> (t > 12_000 || t % 3 == 0) && random.nextInt(20) > 0)
                .toArray();
        int[] high = Arrays.stream(hours).filter(t -> waves[t] > 2.5).toArray();
        long storms = 1
                + IntStream.range(1, high.length)
                        .filter(i -> high[i] - high[i - 1] > 48)
                        .count();
        Path record = file(Arrays.stream(hours), t -> START.plusHours(t) + "," + waves[t]);
        for (String run : List.of("48h", "2d", "48")) {
            Call fit = Call.of("fit gpd {} --threshold 2.5 --format json --run " + run, record)
                    .succeeded();
            assertThat(fit.number("/values/clusters/value")).isEqualTo((double) storms);
            assertThat(fit.number("/settings/run")).isEqualTo(48);
            assertThat(fit.number("/values/years/value")).isCloseTo(4 * 0.95, within(0.03));
            assertThat(fit.err()).contains("3h from 1990-01-01", "1h from 1991-05-16");
        }
        assertThat(Call.of("clusters {} --threshold 2.5 --run 2d --window 40000 --format json", record)
                        .succeeded()
                        .number("/values/clusters/value"))
                .isEqualTo((double) storms);
        Call.of("fit gpd {} --run 2x", record).refused(2, "48h");
    }

    @Test
    void droppedReadingsSplitNoStormOfTheRecommendedLevels() throws IOException {
        double[] waves = waves(10 * 8766);
        RandomGenerator random = Seeds.stream(20, 2);
        Call whole = Call.of(
                        "levels {} --threshold 3 --format json",
                        file(IntStream.range(0, waves.length), t -> START.plusHours(t) + "," + waves[t]))
                .succeeded();
        Path gappy = file(
                IntStream.range(0, waves.length).filter(t -> random.nextInt(10) > 0),
                t -> START.plusHours(t) + "," + waves[t]);
        Tolerances.assertRelative(
                Call.of("levels {} --threshold 3 --format json", gappy)
                        .succeeded()
                        .number("/values/clusters/value"),
                whole.number("/values/clusters/value"),
                0.1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 10})
    void aWholeYearNamesItsBlock(int firstMonth) throws IOException {
        RandomGenerator random = Seeds.stream(20, 3);
        LocalDate first = LocalDate.of(1970, firstMonth, 1);
        double[] maxima = IntStream.range(0, 40)
                .mapToDouble(year -> 10 + 2 * year - Math.log(random.nextExponential()))
                .toArray();
        Path annual = file(IntStream.range(0, 40), year -> (1970 + year) + "-01-01," + maxima[year]);
        Path daily = file(
                IntStream.range(0, (int) ChronoUnit.DAYS.between(first, first.plusYears(40))),
                day -> first.plusDays(day) + ","
                        + (maxima[(int) ChronoUnit.YEARS.between(first, first.plusDays(day))] - day % 7));
        String fit = "fit gev {} --trend location --at year=1999 --format json";
        // Half a year of this trend would be 1.
        assertThat(Call.of(fit + " --block year --first-month " + firstMonth, daily)
                        .succeeded()
                        .number("/values/location/value"))
                .isCloseTo(Call.of(fit, annual).succeeded().number("/values/location/value"), within(0.01));
    }

    @Test
    void aDoubtfulMarkIsNotCalledACap() throws IOException {
        double[] waves = waves(3000);
        Path record = file(IntStream.range(0, 3000), t -> START.plusDays(t) + "," + (t % 400 == 0 ? 55 : waves[t]));
        assertThat(Call.of("fit gpd {} --threshold 1.5", record).succeeded().err())
                .contains("--missing 55")
                .doesNotContain("limit");
    }

    /** The right values are those of the README beside the files. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                compact-hours.txt  | fit gpd {} --column R1 --threshold 3 | 17520 | 11.88 | 14.67
                step-change.csv    | fit gpd {} --threshold 2 --run 24h   | 11688 | 7.20  | 10.49
                minus-one.csv      | fit gev {} --tail lower --block year | 10922 | 3.78  | 3.58
                peaks.rdb          | fit gev {}                           | 45    | 10311 | 17330
                peaks-historic.rdb | fit gev {}                           | 45    | 12180 | 25509
                peaks-historic.rdb | fit gev {} --history none            | 45    | 10311 | 17330
                """)
    void filesThatWereMisreadGiveTheirLevels(String name, String command, int size, double ten, double hundred) {
        Call fit = Call.of(command + " --period 10,100 --format json", Data.shared("data/faults/" + name))
                .succeeded();
        assertThat(fit.number("/input/n")).isEqualTo(size);
        assertThat(fit.number("/tables/returnLevels/0/value")).isCloseTo(ten, within(ten > 100 ? 0.5 : 0.005));
        assertThat(fit.number("/tables/returnLevels/1/value")).isCloseTo(hundred, within(ten > 100 ? 0.5 : 0.005));
    }
}

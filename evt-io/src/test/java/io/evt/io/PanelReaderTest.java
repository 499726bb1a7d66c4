package io.evt.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.result.Notice;
import io.evt.core.subject.Panel;
import io.evt.testing.Failures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PanelReaderTest {
    private static final PanelReader PRICES =
            PanelReader.of(SeriesReader.of(Preparation.ofPrices().withLowerTail(false)));

    @TempDir
    Path folder;

    /** Writes the weekdays of two months but one, with a price that gains 1% every day. */
    private static String rows(String prefix, String clock, int without, double factor) {
        return IntStream.range(0, 60)
                .filter(day -> day != without && day % 7 < 5)
                .mapToObj(day -> prefix + LocalDate.of(2024, 1, 1).plusDays(day) + clock + ","
                        + factor * Math.pow(1.01, day) + "\n")
                .collect(Collectors.joining());
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void returnsAreTakenAfterJoiningInEveryLayout() throws IOException {
        List<Path> separate = List.of(
                file("a.csv", "date,close\n" + rows("", " 16:00", 9, 1)),
                file("b.csv", "date,close\n" + rows("", "", 15, 3)));
        List<Path> longTable =
                List.of(file("long.csv", "ticker,date,close\n" + rows("a,", "", 9, 1) + rows("b,", "", 15, 3)));
        List<Path> wide = List.of(file(
                "wide.csv",
                "date,a,b\n"
                        + IntStream.range(0, 60)
                                .filter(day -> day % 7 < 5)
                                .mapToObj(day -> LocalDate.of(2024, 1, 1).plusDays(day) + ","
                                        + (day == 9 ? "" : Math.pow(1.01, day)) + ","
                                        + (day == 15 ? "-9999" : 3 * Math.pow(1.01, day)) + "\n")
                                .collect(Collectors.joining())));
        for (List<Path> files : List.of(separate, longTable, wide)) {
            PanelReader.Joined joined = PRICES.read(files);
            Panel panel = joined.panel();
            assertThat(panel.names()).containsExactly("a", "b");
            assertThat(panel.rows()).isEqualTo(41);
            assertThat(panel.member(0).series().values())
                    .containsExactly(panel.member(1).series().values(), within(1e-12));
            assertThat(panel.member(1).series().get(6)).isCloseTo(2 * Math.log(1.01), within(1e-12));
            assertThat(joined.notes().get(joined.notes().size() - 1).facts())
                    .containsEntry("shared", 42)
                    .containsEntry("lost", 2L);
            assertThat(PRICES.withSeries("B").read(files).panel().rows()).isEqualTo(42);
        }
    }

    @Test
    void undatedRowsKeepTheirHolesTailsAndUnsharedValues() throws IOException {
        Panel panel = PanelReader.of(SeriesReader.withDefaults())
                .withLowerTails(List.of(false, true))
                .read(List.of(file("x.csv", "x,y\n1.5,4.5\nNA,7.5\n2.5,3.5\n0.5,6.5\n")))
                .panel();
        assertThat(panel.member(0).series().segments()).hasSize(2);
        assertThat(panel.member(1).series().values()).containsExactly(-4.5, -3.5, -6.5);
        assertThat(panel.unshared(1)).containsExactly(-7.5);
    }

    @Test
    void whatCannotBeJoinedIsRefused() throws IOException {
        Path dated = file("a.csv", "date,close\n" + rows("", "", -1, 1));
        Path later = file("b.csv", "date,close\n" + rows("", "", -1, 1).replace("2024-", "2028-"));
        Path twice = file("c.csv", "date,close\n2024-01-01,1.5\n" + rows("", "", -1, 1));
        Path undated = file("d.csv", "close\n1.5\n2.5\n");
        Failures.assertRefused("no-shared-rows", () -> PRICES.read(List.of(dated, later)));
        Failures.assertRefused("repeated-date", () -> PRICES.read(List.of(dated, twice)));
        Failures.assertRefused("unjoinable", () -> PRICES.read(List.of(dated, undated)));
    }

    @Test
    void zonesAreJoinedOnTheInstantAndUnequalStepsDrawAWarning() throws IOException {
        BiFunction<Integer, Integer, String> hours = (zone, step) -> IntStream.range(0, 200)
                .filter(hour -> hour % step == 0)
                .mapToObj(hour -> Instant.parse("2024-01-01T00:00:00Z")
                                .plusSeconds(3600L * hour)
                                .atOffset(ZoneOffset.ofHours(zone))
                        + "," + Math.sin(hour) + "\n")
                .collect(Collectors.joining("", "time,level\n", ""));
        Panel panel = PanelReader.of(SeriesReader.withDefaults())
                .read(List.of(file("a.csv", hours.apply(0, 1)), file("b.csv", hours.apply(9, 3))))
                .panel();
        assertThat(panel.member(0).series().values())
                .hasSize(67)
                .containsExactly(panel.member(1).series().values());
        assertThat(panel.member(0).notices().stream().map(Notice::code)).containsExactly("steps-differ");
    }

    @Test
    void timesWithNoZoneStayOnTheirClockHoweverTheyAreWritten() throws IOException {
        Function<String, String> hours = form -> IntStream.range(0, 200)
                .mapToObj(hour -> DateTimeFormatter.ofPattern(form)
                                .format(LocalDateTime.of(2024, 1, 13, 0, 0).plusHours(hour))
                        + "," + Math.sin(hour) + "\n")
                .collect(Collectors.joining("", "time,level\n", ""));
        Path zoned = file("zoned.csv", hours.apply("yyyy-MM-dd'T'HH:mm'+09:00'"));
        for (String form : List.of("yyyy-MM-dd HH:mm", "dd/MM/yyyy HH:mm", "yyyy-MM-dd HH:mm 'CET'")) {
            Panel panel = PanelReader.of(SeriesReader.withDefaults())
                    .read(List.of(file("plain.csv", hours.apply(form)), zoned))
                    .panel();
            assertThat(panel.member(0).series().values())
                    .as(form)
                    .hasSize(200)
                    .containsExactly(panel.member(1).series().values());
        }
    }
}

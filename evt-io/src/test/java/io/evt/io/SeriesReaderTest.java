package io.evt.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.result.AnalysisException;
import io.evt.core.result.Control;
import io.evt.core.result.Notice;
import io.evt.core.series.Series;
import io.evt.core.subject.SubjectSource;
import io.evt.core.subject.Units;
import io.evt.testing.Data;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeriesReaderTest {
    private static Dataset read(SeriesReader reader, String text) {
        return reader.read(new StringReader(text), "The text");
    }

    @Test
    void aFileAStreamAndAReaderGiveTheSameLosses() throws IOException {
        Path file = Data.example("sp500.csv");
        SeriesReader reader = SeriesReader.of(Preparation.ofPrices());
        try (InputStream bytes = Files.newInputStream(file)) {
            for (Dataset dataset : List.of(
                    reader.read(file), reader.read(bytes, "The stream"), read(reader, Files.readString(file)))) {
                assertThat(dataset.subject().series().values()).containsExactly(Data.exampleLosses(), within(0.0));
                assertThat(dataset.subject().units().kind()).isEqualTo(Units.Kind.FRACTION);
            }
        }
    }

    @Test
    void aFaultCarriesItsPlaceAndFailsItsSeriesAlone() {
        List<SubjectSource> series = read(
                        SeriesReader.withDefaults().withEachColumn(), "a,b\n1.5,2.5\n3.5,oops\n5.5,6.5\n7.5,1.5")
                .subjects();
        assertThat(series.get(0).subject().series().values()).containsExactly(1.5, 3.5, 5.5, 7.5);
        assertThatThrownBy(series.get(1)::subject).isInstanceOfSatisfying(AnalysisException.class, e -> {
            assertThat(e.notice().facts()).isEqualTo(Map.of("line", 3, "column", "b", "text", "oops"));
            assertThat(e.notice().remedies().get(1).controls()).containsOnlyKeys(Control.MISSING);
        });
    }

    @Test
    void whatTheReaderDecidedIsNoted() {
        Dataset dataset = read(
                SeriesReader.withDefaults(), "date,rain_mm\n2020-01-03,3\n2020-01-02,2\n2020-01-01,1\nSource: a gauge");
        assertThat(dataset.notes())
                .extracting(Notice::code)
                .containsExactly("lines-left-out", "footer-left-out", "rows-reversed");
        assertThat(dataset.subject().units()).isEqualTo(new Units(Units.Kind.NAMED, "mm"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2024-01-02 10:00:00.%03d", "2024-01-02T10:00:00.%03d000+01:00", "1704189600%03d"})
    void ticksWithinASecondAreInOrderAndAreNoRepeats(String stamp) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, 100).boxed().toList());
        Collections.shuffle(order, new Random(1));
        String text = order.stream()
                .map(i -> String.format(Locale.ROOT, stamp, 10 * i) + "," + (i * i + 0.5))
                .collect(Collectors.joining("\n", "timestamp,x\n", ""));
        assertThat(read(SeriesReader.of(Preparation.ofDifferences().withLowerTail(false)), text)
                        .subject()
                        .series()
                        .values())
                .containsExactly(
                        IntStream.range(0, 99).mapToDouble(i -> 2 * i + 1).toArray());
    }

    @Test
    void timesInMemoryAreReadAsThoseOfAFile() {
        ZonedDateTime start = LocalDate.of(2021, 10, 29).atStartOfDay(ZoneId.of("Europe/Berlin"));
        double[] values = IntStream.range(0, 100).mapToDouble(i -> i + 0.5).toArray();
        for (ChronoUnit step : List.of(ChronoUnit.HOURS, ChronoUnit.DAYS)) {
            List<OffsetDateTime> times = IntStream.range(0, 100)
                    .mapToObj(i -> start.plus(i, step).toOffsetDateTime())
                    .toList();
            Series memory = Preparation.ofValues()
                    .apply(Observations.of("x", "x", values).withTimes(times))
                    .series();
            Series file = read(
                            SeriesReader.withDefaults(),
                            IntStream.range(0, 100)
                                    .mapToObj(i -> times.get(i) + "," + values[i])
                                    .collect(Collectors.joining("\n")))
                    .subject()
                    .series();
            assertThat(memory.time(99))
                    .isEqualTo(start.toLocalDateTime().plus(99, step))
                    .isEqualTo(file.time(99));
            assertThat(memory.segments()).hasSize(1);
        }
    }
}

package io.evt.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import io.evt.core.resampling.Seeds;
import io.evt.core.result.AnalysisException;
import io.evt.io.SeriesReader;
import io.evt.io.column.RawSeries;
import io.evt.io.row.TextFormat;
import io.evt.testing.Slow;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReaderPropertiesTest {
    private static final List<String> DATE_PATTERNS = List.of(
            "yyyy-MM-dd",
            "yyyy/MM/dd",
            "dd/MM/yyyy",
            "M/d/yyyy",
            "dd.MM.yyyy",
            "d-MMM-yyyy",
            "MMM d, yyyy",
            "yyyyMMdd",
            "yyyy-MM-dd'T'00:00:00'Z'",
            "EEE, d MMMM yyyy",
            "M/d/yy");

    private record Written(byte[] bytes, double[] values, List<String> dates) {}

    private static <T> T any(RandomGenerator random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static Written write(RandomGenerator random) throws IOException {
        String delimiter = any(random, List.of(",", ";", "\t"));
        Locale locale = any(random, List.of(Locale.US, Locale.GERMANY));
        String number = any(random, List.of("%.2f", "%,.2f", "$%,.2f", "%.2f €", "%.7e"));
        DateTimeFormatter format = DateTimeFormatter.ofPattern(any(random, DATE_PATTERNS), Locale.US);
        boolean quoteAll = random.nextInt(4) == 0;
        boolean headed = random.nextInt(5) > 0;
        boolean volume = headed && random.nextBoolean();
        Function<List<String>, String> row = cells -> cells.stream()
                .limit(volume ? 3 : 2)
                .map(cell -> quoteAll || cell.contains(delimiter) ? '"' + cell + '"' : cell)
                .collect(Collectors.joining(delimiter));

        LocalDate start = LocalDate.of(1990, 1, 1).plusDays(random.nextInt(9000));
        List<LocalDate> days =
                start.datesUntil(start.plusDays(random.nextInt(20, 80))).toList();
        double[] values = random.ints(days.size(), 1, 900_000)
                .mapToDouble(cents -> random.nextInt(15) == 0 ? Double.NaN : cents / 100.0)
                .toArray();
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            lines.add(row.apply(List.of(
                    format.format(days.get(i)),
                    Double.isNaN(values[i])
                            ? any(random, List.of("", "NA", "n/a", "NaN", "null", "."))
                            : String.format(locale, number, values[i]),
                    "" + random.nextInt(1000))));
            if (random.nextInt(30) == 0) {
                lines.add(any(random, List.of("", delimiter, "# a remark")));
            }
        }
        if (random.nextBoolean()) {
            Collections.reverse(lines);
        }
        if (headed) {
            lines.add(
                    0,
                    row.apply(any(
                            random, List.of(List.of("date", "close", "volume"), List.of("DATE", "CLOSE", "VOLUME")))));
            lines.addAll(
                    0,
                    any(
                            random,
                            List.of(
                                    List.of(),
                                    List.of("Kursübersicht 2020", ""),
                                    List.of("# exported, by hand"),
                                    List.of("Title" + delimiter))));
        }
        lines.addAll(any(random, List.of(List.of(), List.of(""), List.of("", "Source: nowhere"))));
        Charset charset = any(
                random,
                List.of(
                        StandardCharsets.UTF_8,
                        StandardCharsets.UTF_16LE,
                        StandardCharsets.UTF_16BE,
                        TextFormat.WINDOWS));
        String mark = !charset.equals(TextFormat.WINDOWS) && random.nextBoolean() ? "\uFEFF" : "";
        byte[] bytes = (mark + String.join(any(random, List.of("\n", "\r\n", "\r")), lines)).getBytes(charset);
        List<String> dates = IntStream.range(0, values.length)
                .filter(i -> !Double.isNaN(values[i]))
                .mapToObj(i -> days.get(i).toString())
                .toList();
        return new Written(
                random.nextInt(4) == 0 ? TableReaderTest.gzip(bytes, 1) : bytes,
                Arrays.stream(values).filter(Double::isFinite).toArray(),
                dates);
    }

    @Test
    void anyCombinationOfFormsReadsBackExactly() throws IOException {
        for (int i = 0; i < 1000; i++) {
            Written written = write(Seeds.stream(1, i));
            try {
                RawSeries series = Reading.of(written.bytes(), Reading.UNKNOWN);
                assertThat(Reading.present(series)).containsExactly(written.values());
                assertThat(Reading.dates(series)).isEqualTo(written.dates());
            } catch (AnalysisException | AssertionError e) {
                throw new AssertionError(
                        "File " + i + ": " + e.getMessage() + "\n"
                                + new String(written.bytes(), 0, 200, StandardCharsets.ISO_8859_1).replace("\0", ""),
                        e);
            }
        }
    }

    @Test
    @Slow
    void damagedFilesGiveOnlyResultsOrCleanErrors() throws IOException {
        byte[] awkward = "\",;\t\n\r#.-+e%$(/: 0189T\0".getBytes(StandardCharsets.UTF_8);
        int refused = 0;
        for (int i = 0; i < 3000; i++) {
            RandomGenerator random = Seeds.stream(2, i);
            byte[] bytes = write(random).bytes();
            bytes = random.nextBoolean()
                    ? Arrays.copyOf(bytes, random.nextInt(1, random.nextBoolean() ? 80 : bytes.length))
                    : bytes;
            for (int edits = random.nextInt(1, 12); edits > 0; edits--) {
                bytes[random.nextInt(Math.min(bytes.length, random.nextBoolean() ? 60 : 9999))] =
                        random.nextInt(5) == 0 ? (byte) random.nextInt() : awkward[random.nextInt(awkward.length)];
            }
            try {
                assertThat(SeriesReader.withDefaults()
                                .read(new ByteArrayInputStream(bytes), "The test")
                                .subject()
                                .toString())
                        .contains("values");
            } catch (AnalysisException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(300, 2900);
    }
}

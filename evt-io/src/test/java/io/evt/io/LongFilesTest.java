package io.evt.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.evt.core.resampling.Seeds;
import io.evt.core.result.AnalysisException;
import io.evt.core.series.Series;
import io.evt.core.subject.Subject;
import io.evt.core.subject.SubjectSource;
import io.evt.io.row.DecimalMark;
import io.evt.testing.Slow;
import io.evt.testing.Threads;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A long file is read in blocks, on several threads. The same text in UTF-16 goes through the CSV parser alone, and gives what is expected. */
class LongFilesTest {
    private static final int ROWS = 45_000;

    private static final List<String> ODD_LINES = List.of(
            "",
            "# a remark",
            "%s,NA",
            "%s,",
            "%s",
            "%s, 2.5 ",
            "\"%s\",\"2.5\"",
            "%s,1e3",
            "%s,-.5",
            "%s,0.12345678901234567",
            "%s,12%%",
            "%s,\"1,234.5\"",
            "%s,oops",
            "%s,1,2,3,4",
            "%s,\"2.5",
            "%s,2\"5",
            "%s,-9999",
            "2001-02-30,1",
            "Total,17",
            "\nstation,height",
            "%s,2.5\r",
            "%s,2.5\r\r",
            "%s,5 \u20ac",
            "%s,1.2.3",
            "%s,--1");

    /** One way to write a table. */
    private record Form(String header, IntFunction<String> opening, SeriesReader reader) {}

    private static final List<Form> FORMS = List.of(
            new Form("date,value", t -> LocalDate.ofEpochDay(t).toString(), SeriesReader.withDefaults()),
            new Form(
                    "\ufefftime,level \u00b0C",
                    t -> Instant.ofEpochSecond(1800L * t)
                            .atOffset(ZoneOffset.ofHours(t / 9000 % 2))
                            .toString(),
                    SeriesReader.withDefaults()),
            new Form(
                    "date,value",
                    t -> LocalDate.ofEpochDay(-t).format(DateTimeFormatter.ofPattern("MM/dd/yyyy")),
                    SeriesReader.withDefaults().withMissing("2.5")),
            new Form(
                    "id,value",
                    t -> Integer.toString(1_000_000 + 7 * t),
                    SeriesReader.withDefaults().withColumn("value").withTimeColumn("none")),
            new Form(
                    "site,date,value",
                    t -> "s" + t % 3 + "," + LocalDate.ofEpochDay(t / 3),
                    SeriesReader.withDefaults().withKeyColumn("site")));

    private static String outcome(SeriesReader reader, String text, Charset charset) {
        StringBuilder all = new StringBuilder();
        try {
            Dataset dataset = reader.read(new ByteArrayInputStream(text.getBytes(charset)), "table");
            all.append(dataset.notes());
            for (SubjectSource source : dataset.subjects()) {
                Subject subject = source.subject();
                Series series = subject.series();
                all.append(List.of(
                        subject.name(),
                        subject.notices(),
                        series,
                        series.segments(),
                        Arrays.hashCode(series.values()),
                        Arrays.hashCode(series.elapsed())));
            }
        } catch (AnalysisException e) {
            all.append(e.getMessage());
        }
        return all.toString();
    }

    @Test
    @Slow
    void anOddLineAnywhereIsTakenAsTheParserTakesIt() {
        RandomGenerator random = Seeds.stream(1, 0);
        int read = 0;
        for (int trial = 0; trial < 2 * ODD_LINES.size(); trial++) {
            Form form = FORMS.get(trial < ODD_LINES.size() ? 0 : 1 + trial % (FORMS.size() - 1));
            int odd = random.nextInt(4) == 0 ? ROWS - 1 : random.nextInt(ROWS / 2, ROWS);
            boolean whole = random.nextInt(4) == 0;
            StringJoiner text = new StringJoiner(
                            random.nextBoolean() ? "\n" : "\r\n", "", random.nextBoolean() ? "\n" : "")
                    .add(form.header());
            for (int t = 0; t < ROWS; t++) {
                String opening = form.opening().apply(t);
                int digits = random.nextInt(-5000, 5000);
                text.add(
                        t == odd
                                ? ODD_LINES.get(trial % ODD_LINES.size()).formatted(opening)
                                : opening + "," + (whole ? Integer.toString(digits) : Double.toString(digits / 100.0)));
            }
            String expected = outcome(form.reader(), text.toString(), StandardCharsets.UTF_16LE);
            String actual =
                    Threads.on(1 + trial % 2, () -> outcome(form.reader(), text.toString(), StandardCharsets.UTF_8));
            assertThat(actual).as("trial %d", trial).isEqualTo(expected);
            read += expected.contains("Series[") ? 1 : 0;
        }
        assertThat(read).isBetween(ODD_LINES.size(), 2 * ODD_LINES.size() - 5);
    }

    @Test
    void aLateByteOfAnotherEncodingChangesNoValue() {
        String text = IntStream.range(0, ROWS)
                .mapToObj(t -> LocalDate.ofEpochDay(t) + "," + t % 977 + ".25," + (t == ROWS - 9 ? "caf\u00e9" : "tea"))
                .collect(Collectors.joining("\n", "date,value,remark\n", "\n"));
        assertThat(outcome(SeriesReader.withDefaults(), text, StandardCharsets.ISO_8859_1))
                .contains(ROWS + " values")
                .isEqualTo(outcome(SeriesReader.withDefaults(), text, StandardCharsets.UTF_16LE));
    }

    @Test
    void plainNumbersAreRoundedAsTheJdkRoundsThem() {
        RandomGenerator random = Seeds.stream(1, 1);
        for (int i = 0; i < 50_000; i++) {
            String text = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(18))
                    .toPlainString();
            assertThat(DecimalMark.POINT.parse(text)).isEqualTo(Double.parseDouble(text));
        }
    }
}

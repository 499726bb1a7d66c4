package io.evt.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.evt.core.result.AnalysisException;
import io.evt.core.result.Notice;
import io.evt.core.result.Remedy;
import io.evt.core.series.Series;
import io.evt.core.subject.Subject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;

/** Small files that are written and read back in memory. */
final class Samples {
    static final SeriesReader PLAIN = SeriesReader.withDefaults();
    static final LocalDateTime START = LocalDateTime.of(2001, 1, 1, 0, 0);

    private Samples() {}

    /** Returns a measurement from 1 to 24.25 that follows no order, and is exact in binary. */
    static double value(int row) {
        return 1 + row * 37 % 94 / 4.0;
    }

    static double[] values(int count) {
        return IntStream.range(0, count).mapToDouble(Samples::value).toArray();
    }

    static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(i -> line.apply(i) + "\n").collect(Collectors.joining());
    }

    /** Returns the date of a row of a daily record. */
    static String day(int row) {
        return START.plusDays(row).toLocalDate().toString();
    }

    /** Returns rows of a date and a value. */
    static String daily(int count) {
        return lines(count, i -> day(i) + "," + value(i));
    }

    static Dataset read(SeriesReader reader, String text) {
        return read(reader, text.getBytes(StandardCharsets.UTF_8));
    }

    static Dataset read(SeriesReader reader, byte[] bytes) {
        return reader.read(new ByteArrayInputStream(bytes), "The test");
    }

    static Subject subject(String text) {
        return read(PLAIN, text).subject();
    }

    static List<String> labels(Series series) {
        return IntStream.range(0, series.size()).mapToObj(series::label).toList();
    }

    static Notice notice(List<Notice> notices, String code) {
        assertThat(notices).extracting(Notice::code).contains(code);
        return notices.stream()
                .filter(notice -> notice.code().equals(code))
                .findFirst()
                .orElseThrow();
    }

    static void assertRefused(SeriesReader reader, String text, String code, String... words) {
        assertRefused(reader, text.getBytes(StandardCharsets.UTF_8), code, words);
    }

    static void assertRefused(SeriesReader reader, byte[] bytes, String code, String... words) {
        assertThatThrownBy(() -> read(reader, bytes).subject()).isInstanceOfSatisfying(AnalysisException.class, e -> {
            assertThat(e.notice().message(Remedy::asMethods)).contains(words);
            assertThat(e.code()).isEqualTo(code);
        });
    }

    static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return packed.toByteArray();
    }
}

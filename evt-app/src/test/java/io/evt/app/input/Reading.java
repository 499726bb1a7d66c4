package io.evt.app.input;

import io.evt.core.result.AnalysisException;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Reads bytes as the command line would, with no options. */
final class Reading {
    static final Selection OBVIOUS = new Selection(Selection.Mode.OBVIOUS, null, null, null, List.of(), false);
    static final Dialect UNKNOWN = new Dialect(null, null, null, null, List.of());

    private Reading() {}

    static RawSeries of(byte[] bytes, Dialect dialect) {
        RawSeries series = TableReader.read(Path.of("-"), new ByteArrayInputStream(bytes), OBVIOUS, dialect)
                .series()
                .get(0);
        if (series.fault() != null) {
            throw new AnalysisException(
                    series.fault().code(), "%s", series.fault().message());
        }
        return series;
    }

    /** Reads text in which ~ ends a line. */
    static RawSeries of(String text) {
        return of(text.replace('~', '\n').getBytes(StandardCharsets.UTF_8), UNKNOWN);
    }

    static double[] present(RawSeries series) {
        return Arrays.stream(series.values()).filter(Double::isFinite).toArray();
    }

    static List<String> dates(RawSeries series) {
        return IntStream.range(0, series.values().length)
                .filter(row -> Double.isFinite(series.values()[row]))
                .mapToObj(row -> Times.format(series.times()[row]))
                .toList();
    }
}

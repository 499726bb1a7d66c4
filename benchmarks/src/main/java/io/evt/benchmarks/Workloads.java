package io.evt.benchmarks;

import io.evt.core.law.Gev;
import io.evt.core.law.Gpd;
import io.evt.core.process.Processes;
import io.evt.core.resampling.Seeds;
import io.evt.core.series.Series;
import io.evt.io.Preparation;
import io.evt.io.SeriesReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;

/** The data that evt and its peers share, as files of big-endian doubles. */
final class Workloads {
    static final Path FOLDER = Path.of("benchmarks/target/data");
    static final Path EXAMPLE = Path.of("examples/data/sp500.csv");

    private Workloads() {}

    static void write() throws IOException {
        Files.createDirectories(FOLDER);
        write("maxima", new Gev(0, 1, 0.1).sample(100, Seeds.stream(1, 0)));
        write("excesses", new Gpd(0, 1, 0.2).sample(1000, Seeds.stream(1, 1)));
        write("armax", Processes.armax(0.5, 1).sample(8192, Seeds.stream(1, 2)));
        write(
                "losses",
                SeriesReader.of(Preparation.ofPrices())
                        .read(EXAMPLE)
                        .subject()
                        .series()
                        .values());
        double[] values = Processes.armax(0.5, 2).sample(10_000_000, Seeds.stream(1, 3));
        write("long", values);
        try (Writer out = Files.newBufferedWriter(FOLDER.resolve("long.csv"))) {
            out.write("date,value\n");
            for (int t = 0; t < values.length; t++) {
                out.write(LocalDate.ofEpochDay(t / 1000) + "," + Math.rint(1e6 * values[t]) / 1e6 + "\n");
            }
        }
    }

    private static void write(String name, double[] values) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
        bytes.asDoubleBuffer().put(values);
        Files.write(FOLDER.resolve(name), bytes.array());
    }

    static double[] load(String name) {
        try {
            DoubleBuffer buffer =
                    ByteBuffer.wrap(Files.readAllBytes(FOLDER.resolve(name))).asDoubleBuffer();
            double[] values = new double[buffer.remaining()];
            buffer.get(values);
            return values;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Series read(Path file) {
        return SeriesReader.withDefaults().read(file).subject().series();
    }
}

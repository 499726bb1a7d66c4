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
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The data that evt and its peers share, as files of big-endian doubles. */
final class Workloads {
    static final Path FOLDER = Path.of("benchmarks/target/data");
    static final Path EXAMPLE = Path.of("examples/data/sp500.csv");

    private Workloads() {}

    static void write() throws IOException {
        Files.createDirectories(FOLDER);
        write("maxima", new Gev(0, 1, 0.1).sample(100, Seeds.stream(1, 0)));
        write("excesses", new Gpd(0, 1, 0.2).sample(1000, Seeds.stream(1, 1)));
        write("pair", pair());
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

    /** Returns 3000 values of a series, and then as many of another that shares some of its extremes. */
    private static double[] pair() {
        double[] own = new Gev(0, 1, 0).sample(3 * 3000, Seeds.stream(1, 4));
        return IntStream.range(0, 2 * 3000)
                .mapToDouble(i -> own[i] + own[2 * 3000 + i % 3000])
                .toArray();
    }

    /** Writes the daily prices of 100 shares with one common factor, on 5001 days. */
    static Path writeShares() throws IOException {
        RandomGenerator random = Seeds.stream(1, 5);
        double[] prices = new double[100];
        Arrays.fill(prices, 100);
        Path file = FOLDER.resolve("shares.csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(IntStream.range(0, prices.length)
                    .mapToObj(i -> "S" + i)
                    .collect(Collectors.joining(",", "date,", "\n")));
            for (int day = 0; day <= 5000; day++) {
                double scale = 0.01 * Math.exp(0.4 * random.nextGaussian());
                double market = random.nextGaussian();
                Arrays.setAll(prices, i -> prices[i] * Math.exp(scale * (market + random.nextGaussian())));
                out.write(Arrays.stream(prices)
                        .mapToObj(price -> Float.toString((float) price))
                        .collect(Collectors.joining(",", LocalDate.ofEpochDay(day) + ",", "\n")));
            }
        }
        return file;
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

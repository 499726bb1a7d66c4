package io.evt.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The series that tests read: the project's examples, and the larger set that may lie beside the checkout. */
public final class Data {
    public static final Path ROOT =
            Path.of(System.getProperty("evt.root")).toAbsolutePath().normalize();

    private Data() {}

    /** Returns a file of ../shared, and skips the test if that folder is absent. */
    public static Path shared(String name) {
        Path folder = ROOT.resolveSibling("shared");
        assumeTrue(Files.isDirectory(folder), "Skipped: this test reads ../shared, which is absent");
        return folder.resolve(name);
    }

    public static Path example(String name) {
        return ROOT.resolve("examples/data").resolve(name);
    }

    public static List<String[]> rows(Path file) {
        try {
            return Files.readAllLines(file).stream()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static double[] column(Path file, int index) {
        return rows(file).stream()
                .mapToDouble(row ->
                        row[index].isEmpty() || row[index].equals("NA") ? Double.NaN : Double.parseDouble(row[index]))
                .toArray();
    }

    public static double[] sharedColumn(String name, int index) {
        return column(shared("data/" + name), index);
    }

    /** Returns the negated log returns of the prices between two dates, both included. */
    public static double[] losses(Path file, String from, String to) {
        double[] prices = rows(file).stream()
                .filter(row -> row[0].compareTo(from) >= 0 && row[0].compareTo(to) <= 0)
                .mapToDouble(row -> Double.parseDouble(row[1]))
                .toArray();
        return IntStream.range(1, prices.length)
                .mapToDouble(i -> -Math.log(prices[i] / prices[i - 1]))
                .toArray();
    }

    public static double[] exampleLosses() {
        return losses(example("sp500.csv"), "0000", "9999");
    }

    public static double[] last(double[] values, int count) {
        return Arrays.copyOfRange(values, values.length - count, values.length);
    }

    public static double[] affine(double[] values, double offset, double factor) {
        return Arrays.stream(values).map(x -> offset + factor * x).toArray();
    }
}

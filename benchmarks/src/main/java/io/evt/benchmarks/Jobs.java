package io.evt.benchmarks;

import io.evt.analysis.wording.Figures;
import io.evt.core.law.Gev;
import io.evt.core.resampling.Seeds;
import io.evt.core.series.OrderStatistics;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Whole jobs as users run them, each in a cold process, beside R's where it has one. */
final class Jobs {
    private static final int YEARS = 50;
    private static final int SERIES = 2000;
    private static final int CELLS = 100_000;

    /** With {@code prob}, R's optimiser stops early, and its median level is 0.25% under that of a close search. */
    private static final double TOLERANCE = 5e-3;

    /**
     * One job.
     *
     * @param answer the quantity and the row in evt's CSV, whose median over the series R must match
     * @param target the greatest multiple of R's time
     */
    private record Job(String name, String work, String command, Path file, String answer, double target) {}

    private Jobs() {}

    static void run() throws IOException {
        double[] maxima = new Gev(10, 2, 0.1).sample(YEARS * CELLS, Seeds.stream(1, 6));
        double[] values = Workloads.load("long");
        Path columns = write(
                "columns.csv", across(i -> "s" + i), YEARS, year -> across(i -> rounded(maxima[i * YEARS + year])));
        Path grid = write(
                "grid.csv",
                "cell,year,value",
                maxima.length,
                i -> "c" + i / YEARS + "," + (1971 + i % YEARS) + "," + rounded(maxima[i]));
        IntFunction<String> hourly = t -> hour(t, values);
        System.out.println("\n| Job | R | evt | Multiple of R's time | Target |\n|---|---|---|---|---|");
        List.of(
                        new Job(
                                "columns",
                                "`fit gev --each-column`, 2000 columns of 50",
                                "fit gev --each-column --per-year 1",
                                columns,
                                "returnLevels,100",
                                0.35),
                        new Job(
                                "short",
                                "`fit gev` on one short file",
                                "fit gev",
                                Path.of("examples/data/portpirie.csv"),
                                "scale,",
                                1.2),
                        new Job(
                                "long",
                                "`theta --method intervals`, five million dated rows",
                                "theta --method intervals",
                                write("five.csv", "time,value", 5_000_000, hourly),
                                "theta,",
                                1.5))
                .forEach(Jobs::race);

        System.out.println("\n| Job | evt | Target |\n|---|---|---|");
        ProcessBuilder levels = launcher("levels " + grid + " --by cell --format csv");
        levels.environment().put("EVT_JAVA_OPTS", "-Xmx400m");
        double rate = CELLS / once(levels);
        Comparison.row(
                "`levels` on a grid of 100,000 series of 50, in a heap of 400 MB",
                Figures.of(rate, 3) + " a second",
                Comparison.verdict("1000", rate >= 1000));
        double[] independent = new Gev(0, 1, 0.1).sample(1_000_000, Seeds.stream(1, 8));
        report(
                "The report of a million hourly values, independent",
                write("independent.csv", "time,value", independent.length, t -> hour(t, independent))
                        .toString(),
                7.5);
        report(
                "The same, clustered",
                write("million.csv", "time,value", 1_000_000, hourly).toString(),
                11);
        report("The README's report", Workloads.EXAMPLE + " --prices", 3.1);
    }

    private static String hour(int t, double[] values) {
        return Instant.ofEpochSecond(3600L * t) + "," + rounded(values[t]);
    }

    private static void report(String work, String input, double target) {
        double seconds = once(launcher("report " + input + " -o " + Workloads.FOLDER.resolve("report.html")));
        Comparison.row(work, Comparison.time(seconds), Comparison.verdict(Comparison.time(target), seconds <= target));
    }

    private static ProcessBuilder launcher(String arguments) {
        return new ProcessBuilder((Comparison.LAUNCHER + " " + arguments).split(" ", -1))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    }

    private static double once(ProcessBuilder process) {
        long start = System.nanoTime();
        Comparison.execute(process);
        return (System.nanoTime() - start) / 1e9;
    }

    private static void race(Job job) {
        AtomicReference<String> theirs = new AtomicReference<>("");
        AtomicReference<String> ours = new AtomicReference<>("");
        int runs = job.name().equals("short") ? 10 : 2;
        double peer = Scaling.seconds(
                runs,
                () -> theirs.set(Comparison.execute("Rscript benchmarks/jobs.R " + job.name() + " " + job.file())));
        double seconds = Scaling.seconds(
                runs,
                () -> ours.set(Comparison.execute(
                        Comparison.LAUNCHER + " " + job.command() + " " + job.file() + " --format csv")));
        double answer = OrderStatistics.quantile(
                String.valueOf(ours.get())
                        .lines()
                        .map(line -> line.split(",", -1))
                        .filter(cells -> (cells[4] + "," + cells[5]).equals(job.answer()))
                        .mapToDouble(cells -> Double.parseDouble(cells[6]))
                        .toArray(),
                0.5);
        if (!(Math.abs(answer / Double.parseDouble(String.valueOf(theirs.get())) - 1) <= TOLERANCE)) {
            throw new IllegalStateException(job.name() + ": evt gives " + answer + ", but R " + theirs.get());
        }
        Comparison.row(
                job.work(),
                Comparison.time(peer),
                Comparison.time(seconds),
                Figures.of(seconds / peer, 2),
                Comparison.verdict(Figures.of(job.target(), 2), seconds <= job.target() * peer));
    }

    private static String rounded(double value) {
        return Double.toString(Math.rint(1000 * value) / 1000);
    }

    private static String across(IntFunction<String> cell) {
        return IntStream.range(0, SERIES).mapToObj(cell).collect(Collectors.joining(","));
    }

    private static Path write(String name, String header, int rows, IntFunction<String> row) throws IOException {
        Path file = Workloads.FOLDER.resolve(name);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(header + "\n");
            for (int i = 0; i < rows; i++) {
                out.write(row.apply(i) + "\n");
            }
        }
        return file;
    }
}

package io.evt.benchmarks;

import com.sun.management.ThreadMXBean;
import io.evt.analysis.wording.Figures;
import io.evt.app.command.Evt;
import io.evt.app.output.Console;
import io.evt.core.series.Series;
import io.evt.spi.Catalog;
import io.evt.spi.Estimator;
import io.evt.spi.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How the cost changes with the threads and with the length of the series, in a warm JVM. */
final class Scaling {
    private Scaling() {}

    /** Returns the least time of several runs, after one to warm up. */
    static double seconds(int runs, Runnable work) {
        double best = Double.POSITIVE_INFINITY;
        for (int run = 0; run <= runs; run++) {
            long start = System.nanoTime();
            work.run();
            best = run == 0 ? best : Math.min(best, (System.nanoTime() - start) / 1e9);
        }
        return best;
    }

    private static <T> T on(int threads, Callable<T> work) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.submit(work).join();
        } finally {
            pool.shutdown();
        }
    }

    static void threads() throws IOException {
        Path wide = Workloads.FOLDER.resolve("wide.csv");
        double[] values = Workloads.load("long");
        Files.write(
                wide,
                IntStream.range(0, 2000)
                        .mapToObj(row -> Arrays.stream(values, 500 * row, 500 * row + 500)
                                .mapToObj(x -> Double.toString(Math.rint(1e4 * x) / 1e4))
                                .collect(Collectors.joining(",")))
                        .toList());
        Map<String, String> commands = new LinkedHashMap<>();
        commands.put("Permutations", "theta " + Workloads.EXAMPLE + " --prices --method max-spectrum --set inner=500");
        commands.put("Backtest", "backtest " + Workloads.EXAMPLE + " --prices");
        commands.put("Study", "study armax --paths 200");
        commands.put("Batch of 500 series", "theta " + wide + " --each-column --format csv");
        System.out.println("\n| Work | One thread | Two threads | Speed-up | Target |\n|---|---|---|---|---|");
        commands.forEach((name, command) -> {
            double one = seconds(3, () -> call(command + " --threads 1"));
            double two = seconds(3, () -> call(command + " --threads 2"));
            Comparison.row(
                    name,
                    Comparison.time(one),
                    Comparison.time(two),
                    Figures.of(one / two, 3),
                    Comparison.verdict("1.7", one / two >= 1.7));
        });
    }

    private static void call(String command) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        if (Evt.run(new Console(InputStream.nullInputStream(), nowhere, nowhere, false), command.split(" ", -1)) != 0) {
            throw new IllegalStateException("evt " + command + " failed");
        }
    }

    static void growth() {
        double[] values = Workloads.load("long");
        List<Series> lengths = Stream.of(100_000, 1_000_000)
                .map(n -> Series.of(Arrays.copyOf(values, n)))
                .toList();
        System.out.println(
                "\n| Estimator | A million values | Time over 100,000 | Memory allocated over 100,000 | Target |\n|---|---|---|---|---|");
        for (Catalog.Entry entry : Catalog.load().entries()) {
            if (entry.method() instanceof Estimator estimator) {
                List<double[]> costs = lengths.stream()
                        .map(series -> on(1, () -> cost(() -> estimator.estimate(series, Settings.withDefaults()))))
                        .toList();
                double time = costs.get(1)[0] / costs.get(0)[0];
                double memory = costs.get(1)[1] / costs.get(0)[1];
                Comparison.row(
                        entry.target().valueName() + " `" + estimator.id() + "`",
                        Comparison.time(costs.get(1)[0]),
                        Figures.of(time, 3),
                        Figures.of(memory, 3),
                        Comparison.verdict("13, 11", time <= 13 && memory <= 11));
            }
        }
    }

    /** Returns the seconds and the bytes allocated, which bound the memory in use. */
    private static double[] cost(Runnable work) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        double seconds = seconds(2, work);
        long before = threads.getCurrentThreadAllocatedBytes();
        work.run();
        return new double[] {seconds, threads.getCurrentThreadAllocatedBytes() - before};
    }
}

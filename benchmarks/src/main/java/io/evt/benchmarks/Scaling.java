package io.evt.benchmarks;

import io.evt.analysis.wording.Figures;
import io.evt.app.command.Evt;
import io.evt.app.output.Console;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How the cost changes with the threads, in a warm JVM. */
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

    static <T> T on(int threads, Callable<T> work) {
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
}

package io.evt.benchmarks;

import com.sun.management.ThreadMXBean;
import io.evt.analysis.Analyst;
import io.evt.analysis.Request;
import io.evt.analysis.wording.Figures;
import io.evt.core.outcome.Analysis;
import io.evt.core.process.DynamicProcesses;
import io.evt.core.resampling.Seeds;
import io.evt.core.series.Blocking;
import io.evt.core.series.Series;
import io.evt.core.subject.Panel;
import io.evt.core.subject.Subject;
import io.evt.spi.Catalog;
import io.evt.spi.Target;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** How the cost of each request grows with ten times the data, on one thread of a warm JVM. */
final class Growth {
    private static final int SHORTER = 100_000;

    private Growth() {}

    static void run() {
        double[] values = Workloads.load("long");
        double[] losses = DynamicProcesses.garch(0.02, 0.05, 0.08, 0.89, 6).sample(10 * SHORTER, Seeds.stream(1, 7));
        System.out.println(
                "\n| Request | A million values | Time over 100,000 | Memory allocated over 100,000 | Target |\n|---|---|---|---|---|");
        for (Catalog.Entry entry : Catalog.load().entries()) {
            Request request = switch (entry.target()) {
                case TAIL_SHAPE -> Request.tail();
                case EXTREMAL_INDEX -> Request.theta();
                case VALUE_AT_RISK -> Request.risk();
            };
            boolean risk = entry.target() == Target.VALUE_AT_RISK;
            ofOne(
                    (risk ? "risk" : entry.target().valueName()) + " `" + entry.id() + "`",
                    request.withMethods(entry.id()),
                    risk ? losses : values);
        }
        ofOne("`levels`", Request.levels(), values);
        ofOne("`fit gev`, blocks of 100", Request.gev().withBlocks(Blocking.ofCount(100)), values);
        ofOne("`fit gpd`", Request.gpd(), values);
        ofOne("`fit pp`", Request.pointProcess(), values);
        ofOne("`fit garch`", Request.garch(), losses);
        ofOne("`fit acd`", Request.acd(), losses);
        ofOne("`fit hawkes`", Request.hawkes(), losses);
        double[] others = IntStream.range(0, 10 * SHORTER)
                .mapToDouble(t -> Math.max(values[t], values[values.length - 1 - t]))
                .toArray();
        compare("`joint`", n -> {
            Panel pair = Panel.of(List.of(subject("x", values, n), subject("y", others, n)));
            return () -> Analyst.withDefaults().run(Request.joint(), pair);
        });
    }

    private static Subject subject(String name, double[] values, int length) {
        return Subject.of(name, Series.of(Arrays.copyOf(values, length)).withValuesPerYear(1000));
    }

    /** Each run gets a new series, which remembers nothing of the last. */
    private static void ofOne(String name, Request request, double[] values) {
        compare(name, n -> () -> Analyst.withDefaults().run(request, subject("x", values, n)));
    }

    private static void compare(String name, IntFunction<Supplier<Analysis>> work) {
        double[] longer = Scaling.on(1, () -> cost(name, work.apply(10 * SHORTER), 1));
        double[] shorter = Scaling.on(1, () -> cost(name, work.apply(SHORTER), 3));
        double time = longer[0] / shorter[0];
        double memory = longer[1] / shorter[1];
        Comparison.row(
                name,
                Comparison.time(longer[0]),
                Figures.of(time, 3),
                Figures.of(memory, 3),
                Comparison.verdict("13, 11", time <= 13 && memory <= 11));
    }

    /** Returns the seconds and the bytes allocated, which bound the memory in use. */
    private static double[] cost(String name, Supplier<Analysis> work, int runs) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long[] bytes = {0};
        double seconds = Scaling.seconds(runs, () -> {
            long before = threads.getCurrentThreadAllocatedBytes();
            if (work.get().hasFailures()) {
                throw new IllegalStateException(name + " failed");
            }
            bytes[0] = threads.getCurrentThreadAllocatedBytes() - before;
        });
        return new double[] {seconds, bytes[0]};
    }
}

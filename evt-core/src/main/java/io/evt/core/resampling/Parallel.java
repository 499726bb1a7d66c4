package io.evt.core.resampling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Loops over independent tasks on all cores. To limit the threads, call the analysis from a task of your own
 * {@link ForkJoinPool}: the work stays in that pool.
 */
public final class Parallel {
    private Parallel() {}

    /** Returns the results of the tasks 0 to count − 1, in that order. */
    public static <T> List<T> map(int count, IntFunction<T> task) {
        List<T> results = new ArrayList<>(Collections.nCopies(count, null));
        forEach(count, () -> i -> results.set(i, task.apply(i)));
        return Collections.unmodifiableList(results);
    }

    /**
     * Runs the tasks 0 to count − 1. If some throw, the exception of the first of them is rethrown.
     *
     * @param workers called once per thread, so that a worker can own scratch space
     */
    public static void forEach(int count, Supplier<IntConsumer> workers) {
        AtomicInteger next = new AtomicInteger();
        Map<Integer, RuntimeException> failures = new ConcurrentHashMap<>();
        Runnable drain = () -> {
            IntConsumer worker = null;
            int i;
            while (failures.isEmpty() && (i = next.getAndIncrement()) < count) {
                try {
                    worker = worker == null ? workers.get() : worker;
                    worker.accept(i);
                } catch (RuntimeException e) {
                    failures.put(i, e);
                }
            }
        };
        List<ForkJoinTask<?>> tasks = new ArrayList<>();
        for (int thread = 0; thread < Math.min(count, threads()); thread++) {
            tasks.add(ForkJoinTask.adapt(drain));
        }
        ForkJoinTask.invokeAll(tasks);
        if (!failures.isEmpty()) {
            throw new TreeMap<>(failures).firstEntry().getValue();
        }
    }

    private static int threads() {
        ForkJoinPool pool = ForkJoinTask.getPool();
        return pool == null || pool == ForkJoinPool.commonPool()
                ? Runtime.getRuntime().availableProcessors()
                : pool.getParallelism();
    }
}

package io.evt.testing;

import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;

/** Runs work on a given number of threads. */
public final class Threads {
    private Threads() {}

    public static <T> T on(int threads, Callable<T> work) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.submit(work).join();
        } finally {
            pool.shutdown();
        }
    }
}

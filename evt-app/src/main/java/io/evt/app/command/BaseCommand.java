package io.evt.app.command;

import io.evt.app.output.Console;
import io.evt.app.output.Progress;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.Require;
import io.evt.spi.Catalog;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command shares: the console, the methods, the seed and the threads. */
abstract class BaseCommand implements Callable<Integer> {
    private static final int MAX_THREADS = 1024;

    @Spec
    CommandSpec spec;

    @Option(names = "--seed", paramLabel = "N", order = 90, description = "Seed of everything random (default: 1).")
    long seed = Seeds.DEFAULT;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 91,
            description = "Threads (default: all cores). Results do not depend on it.")
    int threads = Runtime.getRuntime().availableProcessors();

    private @Nullable Catalog catalog;
    private @Nullable Progress progress;

    /** Does the work and returns the exit status. */
    abstract int run();

    @Override
    public final Integer call() throws InterruptedException {
        ForkJoinPool pool = new ForkJoinPool(Math.min(MAX_THREADS, Require.atLeast("--threads", threads, 1)));
        try {
            return pool.submit(this::run).get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }

    final Console console() {
        return ((Evt) spec.root().userObject()).console();
    }

    /** Returns the command as it was called, such as "fit gev". */
    String name() {
        return spec.qualifiedName().substring("evt ".length());
    }

    final synchronized Catalog catalog() {
        if (catalog == null) {
            catalog = Catalog.load();
        }
        return catalog;
    }

    final synchronized Progress progress() {
        if (progress == null) {
            progress = new Progress(console(), name());
        }
        return progress;
    }
}

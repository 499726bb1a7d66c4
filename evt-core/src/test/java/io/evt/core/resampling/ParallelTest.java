package io.evt.core.resampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.evt.core.result.SettingException;
import io.evt.testing.Threads;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class ParallelTest {

    @Test
    void replicatesDoNotDependOnTheThreads() {
        Callable<List<Long>> draw = () -> Bootstrap.withDefaults().replicates(RandomGenerator::nextLong);
        assertThat(Threads.on(5, draw)).isEqualTo(Threads.on(1, draw)).doesNotHaveDuplicates();
    }

    @Test
    void theFirstFailureIsTheOneThrown() {
        assertThatThrownBy(() -> Parallel.map(1000, i -> {
                    if (i >= 17) {
                        throw new SettingException("task %d", i);
                    }
                    return i;
                }))
                .hasMessage("task 17");
    }

    @Test
    void cancellationReachesNestedWorkOnEveryThreadAndNoOtherWork() {
        Cancellation cancellation = new Cancellation();
        AtomicInteger started = new AtomicInteger();
        IntFunction<Integer> task = i -> {
            if (started.incrementAndGet() == 10) {
                cancellation.cancel();
            }
            return i;
        };
        Threads.on(3, () -> {
            assertThatThrownBy(() -> cancellation.run(() -> Parallel.map(3, outer -> Parallel.map(1_000_000, task))))
                    .isInstanceOf(CancellationException.class);
            return assertThat(Parallel.map(1000, i -> i)).hasSize(1000);
        });
        assertThat(started.get()).isLessThan(1_000_000);
    }

    @Test
    void tasksHaveTheirCallersContextClassLoader() throws IOException {
        ClassLoader outer = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader own = new URLClassLoader(new URL[0])) {
            Thread.currentThread().setContextClassLoader(own);
            assertThat(Parallel.map(100_000, i -> Thread.currentThread().getContextClassLoader()))
                    .containsOnly(own);
        } finally {
            Thread.currentThread().setContextClassLoader(outer);
        }
    }
}

package io.evt.core.resampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.evt.core.result.SettingException;
import io.evt.testing.Threads;
import java.util.List;
import java.util.concurrent.Callable;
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
}

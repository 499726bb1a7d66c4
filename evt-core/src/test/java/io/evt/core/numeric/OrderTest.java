package io.evt.core.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import io.evt.core.resampling.Seeds;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrderTest {
    @Test
    void matchesAStableSortAndAPlainCount() {
        double[] values = Seeds.stream(1, 0)
                .doubles(3000, -3, 3)
                .map(x -> x > 0.5 ? Math.rint(x) - 2 : Math.tan(x) * 1e-3)
                .toArray();
        values[7] = Double.NEGATIVE_INFINITY;
        values[8] = Double.MAX_VALUE;
        Order order = Order.of(values);
        assertThat(order.places())
                .isEqualTo(IntStream.range(0, values.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> values[i]))
                        .mapToInt(i -> i)
                        .toArray());
        assertThat(order.ascending()).isEqualTo(Arrays.stream(values).sorted().toArray());
        assertThat(order.countsUpTo())
                .isEqualTo(Arrays.stream(values)
                        .mapToInt(x -> (int) Arrays.stream(values)
                                .filter(other -> other <= x)
                                .count())
                        .toArray());
    }
}

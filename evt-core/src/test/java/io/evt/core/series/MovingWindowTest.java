package io.evt.core.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.resampling.Seeds;
import io.evt.testing.Data;
import io.evt.testing.Failures;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class MovingWindowTest {
    private static Series hourly(double[] values) {
        return Series.timed(
                LongStream.range(0, values.length).map(hour -> 3600 * hour).toArray(), values);
    }

    @Test
    void sumsAreThoseOfEveryWholeWindow() {
        double[] values = Seeds.stream(1, 0)
                .doubles(500)
                .map(u -> u < 0.02 ? Double.NaN : u < 0.8 ? 0 : Math.rint(100 * u) / 10)
                .toArray();
        double[] expected = IntStream.rangeClosed(6, values.length)
                .mapToDouble(end -> Arrays.stream(values, end - 6, end).sum())
                .filter(Double::isFinite)
                .toArray();
        for (MovingWindow window : List.of(
                MovingWindow.of(hourly(values), Separation.parse("6h")),
                MovingWindow.of(Series.of(values), Separation.ofSteps(6)))) {
            assertThat(window.sums().values()).containsExactly(expected, within(1e-9));
            assertThat(window.means().values()).containsExactly(Data.affine(expected, 0, 1 / 6.0), within(1e-9));
            assertThat(Arrays.stream(window.sums().values())
                            .filter(sum -> sum == 0)
                            .count())
                    .isEqualTo(Arrays.stream(expected).filter(sum -> sum == 0).count());
        }
    }

    @Test
    void aDurationMustBeWholeSteps() {
        Series series = hourly(Seeds.stream(1, 0).doubles(100).toArray());
        Failures.assertRefused("no-window", () -> MovingWindow.of(series, Separation.parse("90min")));
        Failures.assertRefused("no-window", () -> MovingWindow.of(series, Separation.parse("30min")));
        Failures.assertRefused("no-window", () -> MovingWindow.of(Series.of(series.values()), Separation.parse("6h")));
    }
}

package io.evt.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.evt.core.result.AnalysisException;
import io.evt.core.result.Result;
import io.evt.core.series.OrderStatistics;
import io.evt.core.series.Series;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

class ConformanceTest {

    /** Hill's estimator, with one fault put in. */
    private static TailShapeEstimator hillWith(BiFunction<Series, Double, Double> fault) {
        return new TailShapeEstimator() {
            @Override
            public String id() {
                return "faulty";
            }

            @Override
            public String description() {
                return "";
            }

            @Override
            public Result estimate(Series series, Settings settings) {
                double[] top = OrderStatistics.largest(series.require(100, "This"), series.size() / 20);
                if (top[top.length - 1] <= 0) {
                    throw new AnalysisException("negative", "Not positive");
                }
                return Result.builder()
                        .value(
                                "shape",
                                fault.apply(
                                        series,
                                        Arrays.stream(top)
                                                .map(x -> Math.log(x / top[top.length - 1]))
                                                .average()
                                                .orElseThrow()))
                        .build();
            }
        };
    }

    private static List<String> failures(BiFunction<Series, Double, Double> fault) {
        return Conformance.check(hillWith(fault)).findings().stream()
                .filter(finding -> !finding.passed())
                .map(Conformance.Finding::check)
                .toList();
    }

    @Test
    void eachCheckCatchesItsFault() {
        assertThat(failures((series, shape) -> shape)).isEmpty();
        assertThat(failures((series, shape) -> 1 / (1e-3 + shape))).containsExactly("accuracy");
        assertThat(failures((series, shape) -> shape + Math.random() / 1000)).contains("determinism");
        assertThat(failures((series, shape) -> Double.NaN)).contains("range");
        assertThat(failures((series, shape) -> series.segments().size() > 1 ? Double.NaN : shape))
                .containsExactly("degenerate-input");
        double[] shared = new double[1];
        assertThat(failures((series, shape) -> {
                    shared[0] = shape;
                    LockSupport.parkNanos(100_000);
                    return shared[0];
                }))
                .containsExactly("thread-safety");
        assertThat(failures(ConformanceTest::sortInPlace)).contains("input-untouched");
        assertThatThrownBy(() ->
                        Conformance.check(hillWith((series, shape) -> -shape)).requirePassed())
                .hasMessageContaining("accuracy: On Pareto");
    }

    private static double sortInPlace(Series series, double shape) {
        try {
            var field = Series.class.getDeclaredField("values");
            field.setAccessible(true);
            Arrays.sort((double[]) field.get(series));
            return shape;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}

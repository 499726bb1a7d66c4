package io.evt.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.result.Result;
import io.evt.core.series.OrderStatistics;
import java.util.List;
import java.util.Map;

/** Checks that fits to many simulations centre on the truth, and that their intervals cover it. */
public final class Recovery {
    private Recovery() {}

    /** Takes 100 results with 95% intervals. */
    public static void assertRecovers(List<Result> fits, Map<String, Double> truth) {
        assertThat(fits).hasSize(100);
        truth.forEach((name, value) -> {
            double median = OrderStatistics.quantile(
                    fits.stream().mapToDouble(fit -> fit.value(name).value()).toArray(), 0.5);
            assertThat(median).as("median of %s", name).isCloseTo(value, within(0.1 * Math.abs(value)));
            assertThat(fits.stream()
                            .filter(fit -> fit.value(name).covers(value))
                            .count())
                    .as("coverage of %s", name)
                    .isGreaterThanOrEqualTo(87);
        });
    }
}

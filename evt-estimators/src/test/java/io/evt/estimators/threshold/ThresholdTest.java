package io.evt.estimators.threshold;

import static io.evt.testing.Tolerances.assertFitted;
import static org.assertj.core.api.Assertions.assertThat;

import io.evt.core.law.Gpd;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.Table;
import io.evt.core.series.Series;
import io.evt.testing.Data;
import io.evt.testing.Reference;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThresholdTest {

    @Test
    void theAutomaticChoiceFindsWhereTheGpdStarts() {
        // Uniform up to 1, and a GPD over it for the top twentieth.
        double[] chosen = IntStream.range(0, 20)
                .mapToDouble(i -> {
                    RandomGenerator random = Seeds.stream(1, i);
                    Gpd tail = new Gpd(1, 0.5, 0.1);
                    return AutomaticThreshold.withDefaults()
                            .level(Series.of(random.doubles(6000)
                                    .map(u -> u < 0.95 ? u / 0.95 : tail.sample(random))
                                    .toArray()));
                })
                .sorted()
                .toArray();
        assertThat(chosen[0]).isGreaterThan(0.95);
        assertThat(chosen[10]).isBetween(0.98, 1.15);
    }

    @Test
    void aScanGoesOnPastThresholdsThatFail() {
        Table scan = ThresholdScan.of(Series.of(Data.exampleLosses()), new double[] {0.09, 1, 0.02}, 0.95);
        assertThat(scan.column("cause")).containsExactly("too-few-exceedances", "threshold-above-data", "");
        Reference expected = Reference.own("gpd");
        assertFitted(scan.numbers("shape")[2], expected.number("shape"));
        assertFitted(scan.numbers("modifiedScale")[2], expected.number("scale") - 0.02 * expected.number("shape"));
    }
}

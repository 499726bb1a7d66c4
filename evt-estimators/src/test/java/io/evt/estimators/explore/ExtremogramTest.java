package io.evt.estimators.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.process.Processes;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.Columns;
import io.evt.core.result.Table;
import io.evt.core.series.Exceedances;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.testing.Data;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExtremogramTest {
    private static Extremogram of(double[] values, Threshold threshold) {
        Exceedances high = Exceedances.of(Series.of(values), threshold);
        return Extremogram.of(high, high, 5, 0.95);
    }

    /** The values are those of more-methods.md, section 8. */
    @Test
    void matchesThePublishedCountsAndBand() {
        Extremogram newlyn = of(Data.sharedColumn("newlyn.csv", 0), Threshold.at(0.247));
        assertThat(newlyn.toTable(1).numbers("pairs")).containsExactly(184, 136, 116, 105, 92);
        assertThat(newlyn.at(1).value()).isCloseTo(0.6366782, within(1e-7));
        Table bmw = of(Data.affine(Data.sharedColumn("bmw.csv", 1), 0, -1), Threshold.quantile(0.95))
                .toTable(1);
        assertThat(bmw.numbers("pairs")).containsExactly(45, 38, 33, 31, 42);
        assertThat(List.of(bmw.numbers(Columns.BAND_LOW)[0], bmw.numbers(Columns.BAND_HIGH)[0]))
                .containsExactly(9 / 308.0, 23 / 308.0);
    }

    @Test
    void noPairSpansAHole() {
        Extremogram holed = of(new double[] {0, 1, Double.NaN, 1, 1, 0, 0, 0}, Threshold.at(0.5));
        assertThat(holed.pairs(1)).isEqualTo(1);
        assertThat(holed.at(1).value()).isEqualTo(0.5);
    }

    /** In a max-autoregression, P(X₂ &gt; u | X₀ &gt; u) is known at every u. */
    @Test
    void intervalsHoldWhenExtremesCluster() {
        double truth = (1 - 2 * 0.95 + Math.pow(0.95, 2 - 0.7 * 0.7)) / 0.05;
        long covered = IntStream.range(0, 100)
                .filter(seed -> of(
                                Processes.armax(0.7, 1).sample(4000, Seeds.stream(seed, 0)), Threshold.quantile(0.95))
                        .at(2)
                        .covers(truth))
                .count();
        assertThat(covered).isGreaterThanOrEqualTo(88);
    }
}

package io.evt.estimators.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.process.Processes;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.Keys;
import io.evt.core.result.Result;
import io.evt.core.series.Series;
import io.evt.estimators.study.Study;
import io.evt.estimators.theta.AutomaticIndex;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnnualCycleTest {
    private static final List<LocalDate> DAYS =
            LocalDate.of(1980, 1, 1).datesUntil(LocalDate.of(2020, 1, 1)).toList();

    /** Returns armax on the Gumbel scale, whose θ is 1 − b, plus a cycle that peaks in mid-January. */
    private static Series seasonal(double b, double amplitude, int path) {
        double[] noise = Processes.armax(b, 1).sample(DAYS.size(), Seeds.stream(1, path));
        return Series.dated(
                DAYS,
                IntStream.range(0, noise.length)
                        .mapToDouble(t -> Math.log(noise[t])
                                + amplitude
                                        * Math.cos(2 * Math.PI * (DAYS.get(t).getDayOfYear() - 15) / 365.25))
                        .toArray());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5})
    void thetaNetOfTheCycleIsThatOfTheNoise(double b) {
        Result result =
                AutomaticIndex.withDefaults().estimate(seasonal(b, 3, 0)).toResult();
        assertThat(result.get(Keys.SEASON)).isEqualTo("December to February");
        assertThat(result.get(Keys.THETA_NET_OF_SEASON).value()).isCloseTo(1 - b, within(0.07));
        assertThat(result.notices()).isEmpty();
    }

    /** Four tests at 0.001 each allow four false alarms in a thousand, on average. */
    @Test
    void clustersAreNoSeason() {
        assertThat(Study.of(1000, 1)
                        .run(Processes.armax(0.95, 1), 3650, series -> AnnualCycle.of(series.withValuesPerYear(365))))
                .filteredOn(Optional::isPresent)
                .hasSizeLessThan(10);
    }
}

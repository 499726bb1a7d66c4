package io.evt.risk.episode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.process.DynamicProcesses;
import io.evt.core.process.Processes;
import io.evt.core.resampling.Bootstrap;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.Columns;
import io.evt.core.result.Estimate;
import io.evt.core.result.Keys;
import io.evt.core.result.Result;
import io.evt.core.result.Table;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.estimators.study.Accuracy;
import io.evt.estimators.study.Study;
import io.evt.estimators.theta.Clusters;
import io.evt.testing.Data;
import io.evt.testing.Tolerances;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EpisodeCostTest {
    private static final Bootstrap BOOTSTRAP = Bootstrap.withDefaults().withResamples(199);

    /** The cost depends on the rule that finds an episode, so the truth is the estimator's own mean. */
    @Test
    void theIntervalOfM3HoldsOnIndependentValues() {
        List<Estimate> estimates = Study.of(80, 1)
                .run(
                        Processes.student(4),
                        1500,
                        losses -> ClusterRisk.of(losses).toResult(BOOTSTRAP).get(Keys.M3));
        assertThat(Accuracy.of(
                                estimates.stream()
                                        .mapToDouble(Estimate::value)
                                        .average()
                                        .orElseThrow(),
                                estimates)
                        .coverage())
                .isGreaterThanOrEqualTo(0.9);
    }

    @ParameterizedTest
    @CsvSource({"3600, 5, 5, hours", "86400, 5, 5, days", "43200, 7, 3.5, days"})
    void anEpisodeLastsItsStepsOnTheClock(long seconds, int steps, double duration, String unit) {
        Series series = Series.timed(
                LongStream.range(0, 2000).map(t -> t * seconds).toArray(),
                IntStream.range(0, 2000)
                        .mapToDouble(t -> t % 50 < steps ? 2 + Math.sin(t) : 0)
                        .toArray());
        Result result = ClusterRisk.of(series, Threshold.at(0.5), 3).toResult(BOOTSTRAP);
        assertThat(result.get(Keys.DURATION).value()).isCloseTo(duration, within(1e-9));
        assertThat(result.get(Keys.DURATION_UNIT)).isEqualTo(unit);
    }

    /** With a run length of 1 an episode has 1/(1 − p) exceedances, each of mean φ(u)/p for independent normal losses. */
    @Test
    void withSteadyVolatilityTheCostIsThatOfIndependentLosses() {
        Series losses = Series.of(Processes.normal().sample(5000, Seeds.stream(1, 0)));
        Estimate cost = EpisodeForecast.of(
                        losses, ClusterRisk.of(losses, Threshold.at(1.2816), 1).clusters())
                .m3(BOOTSTRAP.withResamples(20));
        Tolerances.assertRelative(cost.value(), 1.755 / 0.9, 0.04);
    }

    @Test
    void theCostAtTodaysVolatilityPassesItsBacktestOnGarch() {
        RollingClusterRisk rolling =
                RollingClusterRisk.of(1000, ClusterRisk::of).withVolatility();
        List<Table> tests = Study.of(12, 1)
                .run(
                        DynamicProcesses.garch(0.02, 0.08, 0, 0.9, 6),
                        3500,
                        losses -> rolling.backtest(losses, BOOTSTRAP, false).get(Keys.CLUSTER_BACKTEST));
        assertThat(tests)
                .allSatisfy(test -> assertThat(test.rows().get(4).get(0)).isEqualTo(RollingClusterRisk.NOW));
        assertThat(tests)
                .filteredOn(test -> test.numbers(Columns.P_MEAN)[4] < 0.05)
                .hasSizeLessThanOrEqualTo(2);
    }

    @Test
    void anEpisodeCostsMoreInAStormThanInACalm() {
        Series all = Series.of(Data.exampleLosses());
        Clusters rule = ClusterRisk.of(all).clusters();
        int worst = IntStream.range(1000, all.size())
                .boxed()
                .max(Comparator.comparingDouble(all::get))
                .orElseThrow();
        int calmest = IntStream.range(1000, all.size())
                .boxed()
                .min(Comparator.comparingDouble(
                        t -> Arrays.stream(all.slice(t - 50, t + 1).values())
                                .map(Math::abs)
                                .sum()))
                .orElseThrow();
        IntToDoubleFunction cost = day -> EpisodeForecast.of(all.slice(day - 999, day + 1), rule)
                .m3(BOOTSTRAP.withResamples(10))
                .value();
        assertThat(cost.applyAsDouble(worst)).isGreaterThan(3 * cost.applyAsDouble(calmest));
    }
}

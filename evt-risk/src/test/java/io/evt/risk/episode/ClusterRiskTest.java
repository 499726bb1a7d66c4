package io.evt.risk.episode;

import static io.evt.testing.Tolerances.assertClosedForm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.process.Processes;
import io.evt.core.resampling.Bootstrap;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.Result;
import io.evt.core.result.Table;
import io.evt.core.series.Series;
import io.evt.testing.Data;
import io.evt.testing.Reference;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClusterRiskTest {
    private static final Series LOSSES = Series.of(Data.exampleLosses());

    @Test
    void theMeasuresMatchR() {
        Result result = ClusterRisk.of(LOSSES).toResult(Bootstrap.withDefaults());
        Reference expected = Reference.own("clusters");
        for (String name : List.of("m1", "m2", "m3", "m4", "meanExceedance", "theta")) {
            assertClosedForm(result.value(name).value(), expected.number(name));
            assertThat(result.value(name).covers(expected.number(name))).isTrue();
        }
        // R resamples the clusters that were found, which leaves out the error of finding them.
        assertThat(result.value("m2").standardError()).isGreaterThan(expected.number("m2Se"));
    }

    @Test
    void theBacktestMatchesR() {
        Table table = RollingClusterRisk.of(1000, ClusterRisk::of)
                .backtest(LOSSES, Bootstrap.withDefaults(), false)
                .table("clusterBacktest")
                .orElseThrow();
        Reference expected = Reference.own("cluster-backtest");
        assertThat(table.numbers("episodes")).containsOnly(expected.number("episodes"));
        assertThat(table.numbers("meanResidual")).containsExactly(expected.numbers("meanResidual"), within(1e-9));
        assertThat(table.numbers("pUniform")[1]).isCloseTo(expected.number("pUniformM2"), within(0.02));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theBacktestRejectsOnlyWhenLossesGrow(boolean subsample) {
        double[] steady = Processes.normal().sample(6000, Seeds.stream(1, 0));
        double[] growing = IntStream.range(0, 6000)
                .mapToDouble(t -> steady[t] * Math.exp(t / 3000.0))
                .toArray();
        ToDoubleFunction<double[]> p = values -> RollingClusterRisk.of(1000, ClusterRisk::of)
                .backtest(Series.of(values), Bootstrap.withDefaults(), subsample)
                .table("clusterBacktest")
                .orElseThrow()
                .numbers("pMean")[2];
        assertThat(p.applyAsDouble(steady)).isGreaterThan(0.05);
        assertThat(p.applyAsDouble(growing)).isLessThan(0.01);
    }

    @Test
    void theHistoryEndsWithTheLastWindow() {
        double[] history =
                RollingClusterRisk.of(1000, ClusterRisk::of).history(LOSSES).numbers("m1");
        assertThat(history[history.length - 1])
                .isEqualTo(ClusterRisk.of(LOSSES.last(1000)).measure(ClusterMeasure.M1));
    }
}

package io.evt.risk.backtest;

import static io.evt.testing.Tolerances.assertClosedForm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.process.DynamicProcesses;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.Table;
import io.evt.core.series.Series;
import io.evt.risk.forecast.Forecasters;
import io.evt.spi.Catalog;
import io.evt.spi.Settings;
import io.evt.spi.Target;
import io.evt.spi.VarModel;
import io.evt.testing.Data;
import io.evt.testing.Failures;
import io.evt.testing.Reference;
import io.evt.testing.Threads;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BacktestTest {
    private static final double[] LOSSES = Arrays.copyOfRange(Data.exampleLosses(), 1500, 2250);
    private static final Backtest SHORT = Backtest.withDefaults().withWindow(500);

    static List<String> models() {
        return Catalog.load().entries(Target.VALUE_AT_RISK).stream()
                .map(entry -> entry.method().id())
                .toList();
    }

    static VarModel model(String id) {
        return (VarModel) Catalog.load().find(Target.VALUE_AT_RISK, id).method();
    }

    static BacktestRecord run(Backtest backtest, String id, double[] losses) {
        VarModel model = model(id);
        return backtest.run(
                Series.of(losses),
                () -> model.forecaster(Settings.withDefaults().withThreshold(Forecasters.DEFAULT_THRESHOLD)));
    }

    @ParameterizedTest
    @MethodSource("models")
    void noForecastLooksAheadOrDependsOnTheThreads(String id) {
        int known = 637;
        double[] changed = Arrays.copyOf(LOSSES, LOSSES.length + 33);
        Arrays.setAll(changed, t -> t < known ? LOSSES[t] : Math.sin(t) / 5);
        for (int horizon : model(id).forecastsSeveralSteps() ? new int[] {1, 5} : new int[] {1}) {
            Backtest backtest = SHORT.withHorizon(horizon, 200);
            Table original = Threads.on(1, () -> run(backtest, id, LOSSES).forecasts());
            Table altered = Threads.on(3, () -> run(backtest, id, changed).forecasts());
            int rows = 3 * (known - 500 + 1);
            for (String column : List.of("var", "es")) {
                assertThat(Arrays.copyOf(altered.numbers(column), rows))
                        .containsExactly(Arrays.copyOf(original.numbers(column), rows));
                assertThat(altered.numbers(column)[rows + 30]).isNotEqualTo(original.numbers(column)[rows + 30]);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void percentagesAndFractionsGiveTheSameForecasts(String id) {
        double[] fractions = run(SHORT, id, LOSSES).valueAtRisk(0.99);
        assertThat(Data.affine(run(SHORT, id, Data.affine(LOSSES, 0, 100)).valueAtRisk(0.99), 0, 0.01))
                .containsExactly(fractions, within(1e-6));
    }

    @ParameterizedTest
    @MethodSource("models")
    void aLongRunOfZerosNeitherAbortsNorVanishes(String id) {
        double[] stale = Arrays.copyOf(Data.exampleLosses(), 1500);
        Arrays.fill(stale, 700, 1300, 0);
        BacktestRecord record = run(SHORT, id, stale);
        assertThat(Arrays.stream(record.valueAtRisk(0.99)).filter(Double::isFinite))
                .hasSize(1000);
        assertThat(record.failedWindows()).isGreaterThanOrEqualTo(101);
        assertThat(record.toResult().warnings())
                .anyMatch(warning -> warning.code().equals("failed-windows")
                        && warning.message().contains("previous on 101"));
    }

    @Test
    void historicalSimulationMatchesR() {
        Reference expected = Reference.own("backtest");
        BacktestRecord record = run(Backtest.withDefaults(), "historical", Data.exampleLosses());
        assertThat(record.violations(0.99).count()).isEqualTo((int) expected.number("violations"));
        assertClosedForm(record.quantileLoss(0.99), expected.number("quantileLoss"));
    }

    @Test
    void aFailedWindowGetsTheStaticModelAndSaysSo() {
        VarModel.Forecaster historical = Forecasters.historical();
        BacktestRecord record = SHORT.run(Series.of(LOSSES), () -> past -> {
            if (past.get(499) == LOSSES[520]) {
                throw new IllegalStateException("broken");
            }
            return historical.forecast(past);
        });
        assertThat(record.failedWindows()).isEqualTo(1);
        assertThat(record.valueAtRisk(0.99)[21])
                .isEqualTo(run(SHORT, "gpd", LOSSES).valueAtRisk(0.99)[21]);
        assertThat(record.forecasts().rows().get(3 * 21))
                .startsWith("521", "522")
                .endsWith("method-error", "gpd");
    }

    @Test
    void theShortfallTestRejectsNormalTailsButNotTrueOnes() {
        double[] heavy = DynamicProcesses.garch(0.05, 0.1, 0, 0.85, 4).sample(5000, Seeds.stream(1, 0));
        assertThat(run(Backtest.withDefaults(), "garch-normal", heavy).pShortfall(0.99))
                .isLessThan(0.01);
        assertThat(run(Backtest.withDefaults(), "garch-evt", heavy).pShortfall(0.99))
                .isGreaterThan(0.05);
    }

    @Test
    void overlappingForecastsGetCountsButNoPValues() {
        Table table = run(SHORT.withHorizon(10, 200), "acd-linear", LOSSES)
                .toResult()
                .table("backtest")
                .orElseThrow();
        assertThat(table.numbers("forecasts")).containsOnly(241);
        assertThat(table.column("pKupiec")).containsOnly(Double.NaN);
    }

    @Test
    void aSeriesShorterThanTheWindowIsRefused() {
        Failures.assertRefused("too-few-values", () -> run(Backtest.withDefaults(), "gpd", LOSSES));
    }
}

package io.evt.risk.forecast;

import static io.evt.testing.Tolerances.assertClosedForm;
import static io.evt.testing.Tolerances.assertFitted;
import static io.evt.testing.Tolerances.assertRelative;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.evt.acd.duration.LogAcd;
import io.evt.core.law.Gpd;
import io.evt.core.process.DynamicProcesses;
import io.evt.core.process.Processes;
import io.evt.core.resampling.Parallel;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.Result;
import io.evt.core.result.SettingException;
import io.evt.core.result.Warning;
import io.evt.core.series.OrderStatistics;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.estimators.fit.ClusterAdjustment;
import io.evt.estimators.fit.GpdFitter;
import io.evt.risk.garch.Garch;
import io.evt.spi.Forecast;
import io.evt.spi.VarModel;
import io.evt.testing.Data;
import io.evt.testing.Reference;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForecastersTest {

    @Test
    void staticRiskMatchesROnTheExample() {
        assertStatic(Data.exampleLosses(), 0.02, Reference.own("gpd"));
    }

    @Test
    void staticRiskMatchesTheSharedReference() {
        assertStatic(Data.sharedColumn("danish.csv", 1), 10, Reference.shared("gpd-danish"));
    }

    private static void assertStatic(double[] losses, double threshold, Reference expected) {
        Forecast forecast = Forecasters.gpd(Threshold.at(threshold)).forecast(Series.of(losses));
        assertFitted(forecast.valueAtRisk(0.99), expected.number("var"));
        assertFitted(forecast.expectedShortfall(0.99), expected.number("es"));
    }

    @ParameterizedTest
    @EnumSource(LogAcd.class)
    void logAcdMatchesROnTheExample(LogAcd model) {
        assertAcd(model, Data.exampleLosses(), Reference.own("acd-" + Result.spelling(model)));
    }

    @ParameterizedTest
    @EnumSource(LogAcd.class)
    void logAcdMatchesTheSharedReference(LogAcd model) {
        assertAcd(
                model,
                Data.losses(Data.shared("data/wti.csv"), "0000", "2007-10-10"),
                Reference.shared("acd-wti-" + Result.spelling(model)));
    }

    private static void assertAcd(LogAcd model, double[] losses, Reference expected) {
        Forecast forecast = Forecasters.logAcd(model, Forecasters.DEFAULT_THRESHOLD)
                .forecast(Series.of(losses).last(1000));
        Result fitted = forecast.model(0.95);
        assertClosedForm(fitted.value("threshold").value(), expected.number("threshold"));
        assertFitted(fitted.value("scale").value(), expected.number("gpdScale"));
        assertFitted(fitted.value("shape").value(), expected.number("gpdShape"));
        assertFitted(forecast.valueAtRisk(0.99), expected.number("var"));
    }

    @Test
    void aLevelUnderTheThresholdGivesTheThresholdAndACaution() {
        Forecast forecast = Forecasters.logAcd(LogAcd.PLAIN, Forecasters.DEFAULT_THRESHOLD)
                .forecast(Series.of(Data.exampleLosses()).last(1000));
        assertThat(forecast.valueAtRisk(0.1))
                .isEqualTo(forecast.model(0.95).value("threshold").value());
        assertThat(forecast.caution(0.1).map(Warning::code)).contains("var-at-threshold");
        assertThat(forecast.caution(0.99)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.85, 0.95, 0.995})
    void shortfallIsTheMeanOfTheHigherQuantiles(double level) {
        Series losses = Series.of(Data.exampleLosses()).last(1000);
        for (VarModel.Forecaster model : List.of(
                Forecasters.ensemble(),
                Forecasters.historical(),
                Forecasters.garchNormal(Garch.symmetric()),
                Forecasters.hawkes(Threshold.quantile(0.9)),
                Forecasters.gpd(Threshold.quantile(0.9)),
                Forecasters.logAcd(LogAcd.LINEAR, Threshold.quantile(0.9)))) {
            Forecast forecast = model.forecast(losses);
            // Substituting 1 − q = (1 − level)·t⁴ tames the pole at q = 1.
            double mean = IntStream.range(0, 2000)
                    .mapToDouble(i -> (i + 0.5) / 2000)
                    .map(t ->
                            4 * t * t * t * forecast.valueAtRisk(Math.min(1 - 1e-15, 1 - (1 - level) * Math.pow(t, 4))))
                    .average()
                    .orElseThrow();
            assertRelative(forecast.expectedShortfall(level), mean, 1e-3);
        }
    }

    @Test
    void theTwoAdjustmentsMoveTheLevelInOppositeDirections() {
        Series losses = Series.of(Data.exampleLosses());
        StaticRisk model = StaticRisk.over(Threshold.at(0.02));
        double expected = Reference.own("gpd").number("var");
        Forecast sapp =
                model.withAdjustment(ClusterAdjustment.TAIL_PROBABILITY, 0.5).forecast(losses);
        assertFitted(sapp.valueAtRisk(0.98), expected);
        assertFitted(sapp.probabilityAbove(expected), 1 - Math.sqrt(0.99));
        assertThat(sapp.model(0.95).notices())
                .filteredOn(notice -> notice.code().equals("inconsistent-adjustment"))
                .singleElement()
                .satisfies(notice -> assertThat((Double) notice.facts().get("chance"))
                        .isCloseTo(sapp.probabilityAbove(sapp.valueAtRisk(0.99)), within(1e-5)));
        assertFitted(
                model.withAdjustment(ClusterAdjustment.CLUSTER_RATE, 0.5)
                        .forecast(losses)
                        .valueAtRisk(0.995),
                expected);
        assertFitted(model.forecast(losses).probabilityAbove(expected), 0.01);
    }

    @Test
    void theShapeCanComeFromALowerThreshold() {
        Reference tail = Reference.own("tail");
        StaticRisk model = StaticRisk.over(Threshold.belowLargest(109))
                .withFitter(GpdFitter.withDefaults().withEstimation(GpdFitter.Estimation.MOMENT))
                .withShapeFrom(Threshold.belowLargest(256));
        Series losses = Series.of(Data.exampleLosses());
        double shape = tail.number("moment256");
        assertClosedForm(
                model.forecast(losses).valueAtRisk(0.999),
                Threshold.belowLargest(109).level(losses)
                        + tail.number("momentScale") * (Math.pow(109 / 5.104, shape) - 1) / shape);
    }

    @Test
    void theChanceOfALossInvertsTheVar() {
        Series losses = Series.of(Data.exampleLosses());
        for (VarModel.Forecaster model : List.of(
                Forecasters.ensemble(),
                Forecasters.garchEvt(Garch.gjr(), Threshold.quantile(0.9)),
                Forecasters.hawkes(Threshold.quantile(0.9)))) {
            Forecast forecast = model.forecast(losses);
            assertRelative(forecast.probabilityAbove(forecast.valueAtRisk(0.99)), 0.01, 1e-6);
        }
    }

    @Test
    void horizonsOfIndependentDataHaveTheirKnownLaws() {
        Series losses = Series.of(Processes.normal().sample(50_000, Seeds.stream(1, 0)));
        int paths = 100_000;
        assertRelative(
                Forecasters.garchNormal(Garch.symmetric())
                        .forecast(losses)
                        .over(9, paths, Seeds.DEFAULT)
                        .valueAtRisk(0.99),
                3 * 2.326348,
                0.04);

        Forecast excess = Forecasters.logAcd(LogAcd.PLAIN, Threshold.at(1.281552), ExcessSimulation.RESAMPLED)
                .forecast(losses)
                .over(10, paths, Seeds.DEFAULT);
        assertRelative(excess.probabilityAbove(0), 1 - Math.pow(0.9, 10), 0.05);
        double[] observed = IntStream.range(0, 5000)
                .mapToDouble(i -> excess.horizon().outcome(losses, 10 * i))
                .toArray();
        assertRelative(excess.valueAtRisk(0.95), OrderStatistics.quantile(observed, 0.95), 0.06);
    }

    @ParameterizedTest
    @CsvSource({"VAR,2.326348", "ES,2.665214"})
    void intervalsCoverTheTruth(Measure measure, double ofStandardNormal) {
        List<Boolean> covered = Parallel.map(200, i -> {
            double[] returns = DynamicProcesses.garch(0.05, 0.1, 0, 0.85, Double.POSITIVE_INFINITY)
                    .sample(1000, Seeds.stream(3, i));
            double variance = Arrays.stream(returns).reduce(1, (h, r) -> 0.05 + 0.1 * r * r + 0.85 * h);
            Forecast forecast = Forecasters.garchEvt(Garch.symmetric().withZeroMean(), Threshold.quantile(0.9))
                    .forecast(Series.of(returns));
            return measure.estimate(forecast, 0.99, 0.95).covers(ofStandardNormal * Math.sqrt(variance));
        });
        assertThat(Collections.frequency(covered, true)).as("190 expected").isGreaterThanOrEqualTo(180);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.91, 0.95, 0.995})
    void staticIntervalsCoverTheTruthNearTheThresholdToo(double level) {
        Gpd law = new Gpd(0, 1, 0.2);
        for (Measure measure : Measure.values()) {
            List<Boolean> covered = Parallel.map(400, i -> {
                Forecast forecast = Forecasters.gpd(Threshold.quantile(0.9))
                        .forecast(Series.of(law.sample(1000, Seeds.stream(4, i))));
                return measure.estimate(forecast, level, 0.95).covers(measure.given(law, law.quantile(level)));
            });
            assertThat(Collections.frequency(covered, true))
                    .as("380 expected for " + measure)
                    .isBetween(365, 396);
        }
    }

    @Test
    void aNormalQuantileNeedsAModelOfTheVariance() {
        assertThatThrownBy(() -> Forecasters.garchNormal(Garch.gjr().onAbsoluteValues()))
                .isInstanceOf(SettingException.class);
    }
}

package io.evt.risk.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.process.Processes;
import io.evt.core.resampling.Parallel;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Estimate;
import io.evt.core.result.Table;
import io.evt.core.series.Series;
import io.evt.risk.backtest.Backtest;
import io.evt.spi.Forecast;
import io.evt.testing.Data;
import io.evt.testing.Slow;
import io.evt.testing.Tolerances;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated markets, each with one habit that the default model must learn. The truth is the simulation's own. */
class AutomaticForecastTest {
    private static final LocalDate MONDAY = LocalDate.of(2001, 1, 1);
    private static final double NORMAL_99 = 2.3263478740408408;
    private static final int PATHS = 60;

    private static Series daily(double[] values) {
        return Series.dated(MONDAY.datesUntil(MONDAY.plusDays(values.length)).toList(), values);
    }

    private static double[] noise(int length, int path) {
        return Processes.normal().sample(length, Seeds.stream(21, path));
    }

    private static double meanOverPaths(IntToDoubleFunction figure) {
        return IntStream.range(0, PATHS).mapToDouble(figure).average().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"1001, 1", "1006, 0.1"})
    void itLearnsAQuietWeekend(int length, double scaleTomorrow) {
        double ratio = meanOverPaths(path -> {
            double[] losses = noise(length, path);
            Arrays.setAll(losses, t -> losses[t] * (t % 7 < 5 ? 1 : 0.1));
            return Forecasters.automatic().forecast(daily(losses)).valueAtRisk(0.99) / (scaleTomorrow * NORMAL_99);
        });
        double[] closed = noise(length, 0);
        Arrays.setAll(closed, t -> t % 7 < 5 ? closed[t] : 0);
        assertThat(Forecasters.automatic().forecast(daily(closed)).model(0.95).notices())
                .map(notice -> notice.facts().get("weekday"))
                .isEqualTo(scaleTomorrow < 1 ? List.of("Saturday") : List.of());
        // The rhythm is shrunk a little, which a day with a tenth of the volatility feels most.
        assertThat(ratio).isBetween(0.9, scaleTomorrow < 1 ? 2 : 1.1);
    }

    @Test
    void itLearnsAnAutocorrelationAndInventsNone() {
        for (double phi : List.of(0.0, 0.4)) {
            double learnt = meanOverPaths(path -> {
                double[] losses = noise(1000, path);
                for (int t = 1; t < losses.length; t++) {
                    losses[t] += phi * losses[t - 1];
                }
                return Math.abs(Forecasters.automatic()
                        .forecast(Series.of(losses))
                        .model(0.95)
                        .value("autocorrelation")
                        .value());
            });
            assertThat(learnt).isCloseTo(phi, within(0.02));
        }
    }

    @Test
    void itExpectsAJumpOnTheDayOfAQuarterlyReport() {
        IntToDoubleFunction after = length -> meanOverPaths(path -> {
            double[] losses = noise(length, path);
            Arrays.setAll(losses, t -> losses[t] * (t % 91 == 0 ? 5 : 1));
            return Forecasters.automatic().forecast(daily(losses)).valueAtRisk(0.99);
        });
        assertThat(after.applyAsDouble(11 * 91)).isGreaterThan(1.8 * after.applyAsDouble(11 * 91 + 40));
    }

    @Test
    void aBacktestGivesExactlyTheForecastOfEachDayAndSeesNothingLater() {
        double[] losses = Data.last(Data.exampleLosses(), 1250);
        double[] rolled = Backtest.withDefaults()
                .run(daily(losses), Forecasters::automatic)
                .valueAtRisk(0.99);
        for (int day : List.of(0, 57, 249)) {
            assertThat(Forecasters.automatic()
                            .forecast(daily(Arrays.copyOf(losses, 1000 + day)))
                            .valueAtRisk(0.99))
                    .isEqualTo(rolled[day]);
        }
    }

    @Test
    void itsAnswersAreThoseOfOneLawInAnyUnit() {
        double[] losses = Data.exampleLosses();
        Forecast forecast = Forecasters.automatic().forecast(Series.of(losses));
        for (double level : List.of(0.95, 0.99, 0.9999)) {
            Tolerances.assertRelative(forecast.probabilityAbove(forecast.valueAtRisk(level)), 1 - level, 1e-9);
            double integral = IntStream.range(0, 200_000)
                    .mapToDouble(i -> forecast.valueAtRisk(1 - (1 - level) * (i + 0.5) / 200_000))
                    .average()
                    .orElseThrow();
            Tolerances.assertRelative(forecast.expectedShortfall(level), integral, 1e-4);
            Tolerances.assertRelative(
                    Forecasters.automatic()
                            .forecast(Series.of(Data.affine(losses, 0, 1e6)))
                            .valueAtRisk(level),
                    1e6 * forecast.valueAtRisk(level),
                    1e-9);
        }
        Table members = forecast.model(0.95).table("members").orElseThrow();
        Tolerances.assertRelative(
                IntStream.range(0, members.rows().size())
                        .mapToDouble(i -> members.numbers("weight")[i] * members.numbers("var99")[i])
                        .sum(),
                forecast.valueAtRisk(0.99),
                1e-9);
    }

    @Test
    @Slow
    void itsIntervalsCoverTheTrueVarOfOneDayAndOfFive() {
        for (int steps : List.of(1, 5)) {
            List<Estimate> estimates = Parallel.map(
                    30,
                    path -> Forecasters.automatic()
                            .forecast(Series.of(noise(1000, path)))
                            .over(steps, 10_000, 1)
                            .valueAtRiskEstimate(0.99, 0.95));
            double truth = Math.sqrt(steps) * NORMAL_99;
            assertThat(estimates.stream()
                            .filter(estimate -> estimate.covers(truth))
                            .count())
                    .isGreaterThanOrEqualTo(26);
            assertThat(estimates).allMatch(estimate -> estimate.upper() - estimate.lower() < 0.7 * truth);
        }
    }

    @Test
    void staleOrWildSeriesGiveAFiniteForecastOrACodedError() {
        int answered = 0;
        for (int seed = 0; seed < 200; seed++) {
            RandomGenerator random = Seeds.stream(22, seed);
            double[] losses = Processes.student(random.nextDouble(0.7, 6)).sample(random.nextInt(100, 1100), random);
            int from = random.nextInt(losses.length);
            Arrays.fill(losses, from, random.nextInt(from, losses.length + 1), 0);
            Arrays.setAll(losses, t -> random.nextInt(4) == 0 ? Math.rint(losses[t] / 3) : losses[t]);
            try {
                Forecast forecast = Forecasters.automatic().forecast(daily(losses));
                assertThat(new double[] {
                            forecast.valueAtRisk(0.95),
                            forecast.valueAtRisk(0.99),
                            forecast.expectedShortfall(0.99),
                            Double.MAX_VALUE
                        })
                        .doesNotContain(Double.NaN)
                        .isSorted();
                answered++;
            } catch (AnalysisException e) {
                assertThat(e.code()).isIn("too-few-exceedances", "threshold-above-data", "constant-series");
            }
        }
        assertThat(answered).isGreaterThan(180);
    }
}

package io.evt.estimators.posterior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.law.Gev;
import io.evt.core.law.Gpd;
import io.evt.core.process.Processes;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.Columns;
import io.evt.core.result.Estimate;
import io.evt.core.result.Keys;
import io.evt.core.result.Result;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.estimators.study.Accuracy;
import io.evt.estimators.study.Study;
import io.evt.testing.Data;
import io.evt.testing.Failures;
import io.evt.testing.Tolerances;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecommendedLevelsTest {
    private static final RecommendedLevels LEVELS = RecommendedLevels.withDefaults();
    private static final int DAYS = 365;

    private static Series daily(double[] values) {
        return Series.of(values).withValuesPerYear(DAYS);
    }

    /** For armax with unit Fréchet margins, a year's maximum is under x with the chance exp(−(1 + 364θ)/x). */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.8})
    void theIntervalHoldsAndTheDesignLevelIsPassedAsOftenAsItSays(double b) {
        double events = 1 + (DAYS - 1) * (1 - b);
        List<TailPosterior> posteriors = Study.of(100, 1)
                .run(
                        Processes.armax(b, 1),
                        40 * DAYS,
                        series -> LEVELS.estimate(daily(
                                Arrays.stream(series.values()).map(Math::log).toArray())));
        double truth = Math.log(events / -Math.log1p(-0.01));
        assertThat(Accuracy.of(
                                truth,
                                posteriors.stream()
                                        .map(posterior -> posterior.returnLevel(100))
                                        .toList())
                        .coverage())
                .isGreaterThanOrEqualTo(0.9);
        assertThat(posteriors.stream()
                        .mapToDouble(posterior -> -100 * Math.expm1(-events * Math.exp(-posterior.designLevel(100))))
                        .average()
                        .orElseThrow())
                .isBetween(0.6, 1.4);
    }

    @Test
    void repeatingEachValueAddsNoCertainty() {
        double[] days = new Gpd(0, 1, 0.1).sample(20 * DAYS, Seeds.stream(1, 0));
        Estimate once = LEVELS.estimate(daily(days)).returnLevel(100);
        Estimate hourly = LEVELS.estimate(Series.of(IntStream.range(0, 24 * days.length)
                                .mapToDouble(hour -> days[hour / 24])
                                .toArray())
                        .withValuesPerYear(24 * DAYS))
                .returnLevel(100);
        Tolerances.assertRelative(hourly.value(), once.value(), 0.03);
        Tolerances.assertRelative(hourly.upper() - hourly.lower(), once.upper() - once.lower(), 0.1);
    }

    @ParameterizedTest
    @CsvSource({"40, 1", "7300, 365"})
    void levelsFollowAChangeOfUnits(int size, int perYear) {
        double[] values = new Gpd(0, 1, 0.1).sample(size, Seeds.stream(2, 0));
        TailPosterior plain = LEVELS.estimate(Series.of(values).withValuesPerYear(perYear));
        TailPosterior moved =
                LEVELS.estimate(Series.of(Data.affine(values, -1e6, 1e3)).withValuesPerYear(perYear));
        Tolerances.assertRelative(
                moved.returnLevel(100).upper() + 1e6,
                1e3 * plain.returnLevel(100).upper(),
                1e-5);
        Tolerances.assertRelative(moved.designLevel(100) + 1e6, 1e3 * plain.designLevel(100), 1e-5);
    }

    @ParameterizedTest
    @CsvSource({"40, 1", "7300, 365"})
    void theAnswersAgreeWithEachOther(int size, int perYear) {
        TailPosterior posterior = LEVELS.estimate(
                Series.of(new Gpd(0, 1, 0.1).sample(size, Seeds.stream(3, 0))).withValuesPerYear(perYear));
        Estimate level = posterior.returnLevel(100);
        Tolerances.assertRelative(posterior.returnPeriod(level.value()).value(), 100, 0.01);
        Tolerances.assertRelative(posterior.returnPeriod(level.upper()).lower(), 100, 0.02);
        double design = posterior.designLevel(100);
        assertThat(design).isBetween(level.value(), level.upper());
        Tolerances.assertRelative(posterior.chanceWithin(1, design).value(), 0.01, 1e-4);
        // The years share one unknown tail, so they are not independent trials.
        assertThat(posterior.chanceWithin(50, design).value()).isBetween(0.1, 1 - Math.pow(0.99, 50));
    }

    private static List<String> warnings(Series series) {
        return Failures.codes(LEVELS.estimate(series).toResult().warnings());
    }

    @ParameterizedTest
    @CsvSource({"1, 1043, lone-extreme", "1, 1, lone-mild-value", "6, 70, tied-minimum"})
    void valuesThatDoNotBelongAreNamed(int count, double value, String code) {
        double[] maxima = new Gev(100, 10, 0).sample(50, Seeds.stream(5, 0));
        Arrays.fill(maxima, 0, count, value);
        assertThat(warnings(Series.of(maxima).withValuesPerYear(1))).contains(code);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.4, 0, 0.6})
    void soundRecordsAreSeldomDoubted(double shape) {
        assertThat(Study.of(100, 1)
                        .run(
                                Processes.independent(new Gev(0, 1, shape)),
                                30,
                                maxima -> warnings(maxima.withValuesPerYear(1))))
                .filteredOn(codes -> !codes.isEmpty())
                .hasSizeLessThan(5);
    }

    @Test
    void timeThatWasNotSeenIsPointedOut() {
        double[] values = new Gpd(0, 1, 0.1).sample(100, Seeds.stream(6, 0));
        assertThat(warnings(daily(values))).containsExactly("part-of-a-year");
        List<LocalDate> days = Seeds.stream(6, 1)
                .ints(100, 0, 7300)
                .sorted()
                .mapToObj(LocalDate::ofEpochDay)
                .toList();
        assertThat(warnings(Series.dated(days, values))).isEmpty();
        assertThat(warnings(Series.dated(
                        days.stream()
                                .map(day -> day.plusYears(day.getYear() < 1980 ? 0 : 20))
                                .toList(),
                        values)))
                .containsExactly("long-gap");
    }

    @Test
    void aValueOutOfReachLeavesTheOthersAnswered() {
        Result periods = LEVELS.estimate(daily(new Gpd(0, 1, 0.1).sample(7300, Seeds.stream(7, 0))))
                .returnPeriods(0.01, 15);
        assertThat(periods.get(Keys.RETURN_PERIODS).numbers(Columns.VALUE)).containsExactly(15);
        assertThat(Failures.codes(periods.warnings())).containsExactly("value-below-threshold");
    }

    @Test
    void aRecordThatCannotAnswerIsRefused() {
        double[] values = new Gpd(0, 1, 0.1).sample(1000, Seeds.stream(4, 0));
        Failures.assertRefused("unknown-rate", () -> LEVELS.estimate(Series.of(values)));
        Failures.assertRefused("too-few-exceedances", () -> LEVELS.estimate(daily(Arrays.copyOf(values, 10))));
        Failures.assertRefused(
                "tied-values",
                () -> LEVELS.estimate(daily(
                        Arrays.stream(values).map(value -> value > 2 ? 1 : 0).toArray())));
        Failures.assertRefused(
                "value-below-threshold",
                () -> LEVELS.withThreshold(Threshold.at(1))
                        .estimate(daily(values))
                        .returnPeriod(0.01));
        Failures.assertRefused(
                "period-too-short", () -> LEVELS.estimate(daily(values)).returnLevel(1));
    }

    @Test
    void theLikelihoodFitOfPeaksHasItsPeriodsInYearsOfTheRecord() {
        // Independent unit exponentials pass ln(365 T) once in T years.
        Series record = daily(new Gpd(0, 1, 0).sample(200 * DAYS, Seeds.stream(1, 0)));
        Estimate usual = LEVELS.estimate(record).likelihoodFit().returnLevel(10);
        Estimate narrow =
                LEVELS.withConfidence(0.5).estimate(record).likelihoodFit().returnLevel(10);
        assertThat(usual.value()).isCloseTo(Math.log(10 * DAYS), within(0.5));
        assertThat(narrow.upper() - narrow.lower()).isLessThan((usual.upper() - usual.lower()) / 2);
    }
}

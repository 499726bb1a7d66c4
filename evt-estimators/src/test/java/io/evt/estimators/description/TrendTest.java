package io.evt.estimators.description;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.law.Gev;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.Column;
import io.evt.core.result.Columns;
import io.evt.core.result.Estimate;
import io.evt.core.result.Result;
import io.evt.core.result.Table;
import io.evt.core.series.Series;
import io.evt.estimators.posterior.RecommendedLevels;
import io.evt.testing.Failures;
import io.evt.testing.Tolerances;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrendTest {
    private static final RecommendedLevels LEVELS = RecommendedLevels.withDefaults();
    private static final Gev NOISE = new Gev(0, 1, 0);

    private static Series annual(int years, long seed, DoubleBinaryOperator ofYearAndNoise) {
        double[] noise = NOISE.sample(years, Seeds.stream(seed, 0));
        return Series.dated(
                IntStream.range(0, years)
                        .mapToObj(i -> LocalDate.of(2021 - years + i, 1, 1))
                        .toList(),
                IntStream.range(0, years)
                        .mapToDouble(i -> ofYearAndNoise.applyAsDouble(i, noise[i]))
                        .toArray());
    }

    private static Estimate current(Series series, double period) {
        return LEVELS.currentLevels(series, period)
                .get(Trend.CURRENT_LEVELS)
                .estimates(Columns.VALUE)
                .get(0);
    }

    @Test
    void aClearShiftIsFollowedToTheLastYearAndNoFurther() {
        Series sea = annual(400, 1, (year, noise) -> 100 + 0.05 * year + noise);
        Result result = LEVELS.currentLevels(sea, 2);
        assertThat(result.get(Trend.PER_DECADE).value()).isCloseTo(0.5, within(0.015));
        assertThat(result.get(Trend.CURRENT_YEAR)).isEqualTo(2020);
        assertThat(result.settings()).containsEntry("trendForm", "shift").containsEntry("trendMatters", true);
        assertThat(Failures.codes(result.warnings())).containsExactly("trend");
        assertThat(current(sea, 2).value()).isCloseTo(100 + 0.05 * 399 + NOISE.quantile(0.5), within(0.3));
        assertThat(current(sea, 100).value()).isCloseTo(100 + 0.05 * 399 + NOISE.quantile(0.99), within(0.8));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void floodsAndLowFlowsAreScaledAndKeepTheirSign(int sign) {
        Series flows = annual(400, 2, (year, noise) -> sign * Math.exp(-0.004 * year) * Math.max(0, 2 + sign * noise));
        Result result = LEVELS.currentLevels(flows, 2, 1000);
        assertThat(result.settings()).containsEntry("trendForm", "scaling");
        Tolerances.assertRelative(
                current(flows, 2).value(), Math.exp(-0.004 * 399) * (2 * sign + NOISE.quantile(0.5)), 0.15);
        for (Column end : List.of(Columns.LOWER, Columns.UPPER)) {
            assertThat(Arrays.stream(result.get(Trend.CURRENT_LEVELS).numbers(end)))
                    .allMatch(level -> sign * level >= 0);
        }
    }

    @Test
    void chanceTrendsAreSeldomWarnedOfAndMostlyDropped() {
        List<Result> results = IntStream.range(0, 300)
                .mapToObj(seed -> LEVELS.currentLevels(annual(30, seed, (year, noise) -> noise), 2))
                .toList();
        assertThat(results)
                .filteredOn(result -> result.value("pTrend").value() < 0.1)
                .hasSizeBetween(15, 45);
        assertThat(results).filteredOn(result -> result.get(Trend.MATTERS)).hasSizeLessThan(30);
        // Unshrunk, the slope would add an error of 0.4 to that of 0.24 in the median.
        assertThat(Math.sqrt(results.stream()
                        .mapToDouble(result -> Math.pow(
                                result.get(Trend.CURRENT_LEVELS).numbers(Columns.VALUE)[0] - NOISE.quantile(0.5), 2))
                        .average()
                        .orElseThrow()))
                .isLessThan(0.3);
    }

    @Test
    void theIntervalHoldsEvenWhereTheSlopeIsShrunkTooFar() {
        double truth = 100 + 0.04 * 29 + NOISE.quantile(0.5);
        assertThat(IntStream.range(0, 200)
                        .filter(seed -> current(annual(30, seed, (year, noise) -> 100 + 0.04 * year + noise), 2)
                                .covers(truth)))
                .hasSizeGreaterThanOrEqualTo(180);
    }

    @Test
    void dryYearsAndTricklesDoNotScaleTheFloods() {
        for (double small : new double[] {0, 0.01}) {
            Series river = annual(70, 3, (year, noise) -> (year < 25 ? small : 30) * (4 + noise));
            Result result = LEVELS.currentLevels(river, 100);
            Tolerances.assertRelative(current(river, 100).value(), 30 * (4 + NOISE.quantile(0.99)), 0.25);
            assertThat(Failures.codes(result.warnings())).containsExactly("trend");
        }
    }

    /** Temperatures under 0, arid rivers and low flows, each rising and falling. */
    @Test
    void theCurrentLevelsAreInOrderOnAwkwardRecords() {
        List<DoubleBinaryOperator> kinds = List.of(
                (trend, noise) -> -9 + trend + noise,
                (trend, noise) -> Math.pow(Math.max(0, trend + noise), 3),
                (trend, noise) -> -Math.exp(-trend - noise),
                (trend, noise) -> -Math.max(0, 2 - trend - noise));
        for (int seed = 0; seed < 80; seed++) {
            DoubleBinaryOperator kind = kinds.get(seed % 4);
            double slope = seed / 4 % 2 == 0 ? 0.1 : -0.1;
            Table table = LEVELS.currentLevels(
                            annual(25, seed, (year, noise) -> kind.applyAsDouble(slope * (year - 12), noise)),
                            2,
                            10,
                            50,
                            100,
                            1000)
                    .get(Trend.CURRENT_LEVELS);
            for (Column column : List.of(Columns.VALUE, Columns.LOWER, Columns.UPPER, Columns.DESIGN)) {
                assertThat(Arrays.stream(table.numbers(column)))
                        .as("%s of sample %d", column, seed)
                        .allMatch(Double::isFinite)
                        .isSorted();
            }
            assertThat(table.estimates(Columns.VALUE))
                    .allMatch(level -> level.standardError() >= 0 && level.covers(level.value()));
        }
    }

    @Test
    void itNeedsTwentyDatedYears() {
        DoubleBinaryOperator rising = (year, noise) -> year + noise;
        assertThat(LEVELS.currentLevels(annual(20, 1, rising), 2).find(Trend.CURRENT_LEVELS))
                .isPresent();
        for (Series record : List.of(
                annual(19, 1, rising), Series.of(annual(50, 1, rising).values()).withValuesPerYear(1))) {
            Result result = LEVELS.currentLevels(record, 2);
            assertThat(result.find(Trend.CURRENT_LEVELS)).isEmpty();
            assertThat(Failures.codes(result.warnings())).containsExactly("trend");
        }
    }

    @Test
    void anExactLineAndMostlyDryYearsGiveFiniteLevels() {
        for (DoubleBinaryOperator odd : List.<DoubleBinaryOperator>of(
                (year, noise) -> 100 + year, (year, noise) -> year < 12 ? 5 + noise : 0)) {
            Estimate level = current(annual(40, 1, odd), 100);
            assertThat(List.of(level.lower(), level.value(), level.upper()))
                    .allMatch(Double::isFinite)
                    .isSorted();
        }
    }
}

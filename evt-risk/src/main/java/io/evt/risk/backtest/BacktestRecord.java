package io.evt.risk.backtest;

import io.evt.core.diagnosis.Brief;
import io.evt.core.resampling.Bootstrap;
import io.evt.core.result.Keys;
import io.evt.core.result.Notice;
import io.evt.core.result.Result;
import io.evt.core.result.SettingException;
import io.evt.core.result.Table;
import io.evt.core.result.Warning;
import io.evt.core.series.Series;
import io.evt.risk.significance.MeanTest;
import io.evt.spi.Horizon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The forecasts of a {@link Backtest} beside what came to pass, and their tests. */
public final class BacktestRecord {
    private static final int SHORTFALL_RESAMPLES = 1999;
    private static final int FEWEST_EXPECTED = 5;
    private static final List<String> TESTS =
            List.of("pBinomial", "pKupiec", "pIndependence", "pConditionalCoverage", "trafficLight", "pShortfall");

    private final Series losses;
    private final int window;
    private final double[] levels;
    private final List<DailyForecast> all;
    private final List<DailyForecast> days;
    private final double[] outcomes;
    private final long seed;

    BacktestRecord(Series losses, int window, double[] levels, List<DailyForecast> all, long seed) {
        this.losses = losses;
        this.window = window;
        this.levels = levels;
        this.all = all;
        this.days = all.stream().filter(day -> !day.isMissing()).toList();
        this.outcomes = days.stream()
                .mapToDouble(day -> day.horizon().outcome(losses, day.target()))
                .toArray();
        this.seed = seed;
    }

    private int indexOf(double level) {
        return IntStream.range(0, levels.length)
                .filter(i -> levels[i] == level)
                .findFirst()
                .orElseThrow(() -> new SettingException("The level %s was not backtested.", level));
    }

    /** Returns each day's VaR at one of the levels. */
    public double[] valueAtRisk(double level) {
        int index = indexOf(level);
        return days.stream().mapToDouble(day -> day.valueAtRisk()[index]).toArray();
    }

    /** Returns the violations at one of the levels. Their tests do not hold for overlapping forecasts of several steps. */
    public Violations violations(double level) {
        double[] valueAtRisk = valueAtRisk(level);
        boolean[] violated = new boolean[outcomes.length];
        for (int t = 0; t < violated.length; t++) {
            violated[t] = outcomes[t] > valueAtRisk[t];
        }
        return Violations.of(violated, level);
    }

    /** Returns the mean of (q − 1[z ≤ VaR])(z − VaR); the lower, the better. */
    public double quantileLoss(double level) {
        double[] valueAtRisk = valueAtRisk(level);
        return IntStream.range(0, outcomes.length)
                .mapToDouble(t -> (level - (outcomes[t] <= valueAtRisk[t] ? 1 : 0)) * (outcomes[t] - valueAtRisk[t]))
                .average()
                .orElseThrow();
    }

    /** Returns the bootstrap p-value of the ES not being too low, from (z − ES)/(ES − VaR) on the days of violations. */
    public double pShortfall(double level) {
        int i = indexOf(level);
        double[] residuals = IntStream.range(0, outcomes.length)
                .filter(t -> outcomes[t] > days.get(t).valueAtRisk()[i])
                .mapToDouble(t -> (outcomes[t] - days.get(t).shortfall()[i])
                        / (days.get(t).shortfall()[i] - days.get(t).valueAtRisk()[i]))
                .filter(Double::isFinite)
                .toArray();
        return MeanTest.pValue(
                residuals,
                residuals.length,
                Bootstrap.withDefaults().withResamples(SHORTFALL_RESAMPLES).withSeed(seed));
    }

    /** Returns the number of windows on which the model failed. */
    public int failedWindows() {
        return (int) all.stream().filter(day -> day.failure() != null).count();
    }

    /** Returns one row for each window and level, with the dates of its origin and of its last step. */
    public Table forecasts() {
        Table.Builder table = Table.withColumns(
                        "origin",
                        "target",
                        "level",
                        "loss",
                        "var",
                        "es",
                        "violation",
                        "caution",
                        "failure",
                        "substitute")
                .levels("loss", "var", "es");
        for (DailyForecast day : all) {
            double outcome = day.isMissing() ? Double.NaN : day.horizon().outcome(losses, day.target());
            String origin = losses.label(day.target() - 1);
            String target = losses.label(day.target() + day.horizon().steps() - 1);
            for (int i = 0; i < levels.length; i++) {
                table.row(
                        origin,
                        target,
                        levels[i],
                        outcome,
                        day.valueAtRisk()[i],
                        day.shortfall()[i],
                        outcome > day.valueAtRisk()[i],
                        day.cautions().get(i).map(Warning::code).orElse(""),
                        day.failure() == null ? "" : day.failure().code(),
                        day.substitute());
            }
        }
        return table.build();
    }

    /** Returns the table {@code backtest}, with every test at every level, and the count of failed windows. */
    public Result toResult() {
        Horizon horizon = days.get(0).horizon();
        boolean overlapping = horizon.steps() > 1;
        List<String> columns = new ArrayList<>(List.of("level", "forecasts", "violations", "expected"));
        columns.addAll(TESTS);
        columns.add("quantileLoss");
        Table.Builder table = Table.withColumns(columns.toArray(String[]::new));
        Result.Builder result = Result.builder()
                .setting("window", window)
                .put(Keys.FIRST_TARGET, losses.label(days.get(0).target()))
                .put(Keys.HORIZON, horizon.steps())
                .put(Keys.QUANTITY, Result.spelling(horizon.quantity()))
                .setting("seed", seed);
        for (double level : levels) {
            Violations violations = violations(level);
            List<Object> tests = overlapping
                    ? Collections.nCopies(TESTS.size(), Double.NaN)
                    : List.of(
                            violations.pBinomial(),
                            violations.pKupiec(),
                            violations.pIndependence(),
                            violations.pConditionalCoverage(),
                            Result.spelling(violations.trafficLight()),
                            pShortfall(level));
            List<Object> row = new ArrayList<>(List.of(level, days.size(), violations.count(), violations.expected()));
            row.addAll(tests);
            row.add(quantileLoss(level));
            table.row(row.toArray());
            if (violations.expected() < FEWEST_EXPECTED) {
                result.notice(Notice.of(
                        "few-forecasts",
                        "At the level %{level} fewer than %{minimum} violations are expected, so the tests have little power. Use a longer record or a lower level.",
                        level,
                        FEWEST_EXPECTED));
            }
        }
        return result.notices(BacktestWarnings.ofCautions(days, levels))
                .notices(BacktestWarnings.ofFailures(all, losses))
                .number(Keys.FAILED_WINDOWS, failedWindows())
                .put(Keys.BACKTEST, table.build())
                .build();
    }

    @Override
    public String toString() {
        return Brief.of(
                this,
                "%d forecasts, %d failed windows, %s",
                days.size(),
                failedWindows(),
                Arrays.stream(levels).mapToObj(this::violations).toList());
    }
}

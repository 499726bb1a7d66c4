package io.evt.app.analysis;

import io.evt.app.input.Subject;
import io.evt.core.result.Result;
import io.evt.core.result.Warning;
import io.evt.core.series.Series;
import io.evt.risk.backtest.Backtest;
import io.evt.risk.backtest.BacktestRecord;
import io.evt.risk.backtest.Ranking;
import io.evt.risk.forecast.RiskQuestions;
import io.evt.spi.Catalog;
import io.evt.spi.Forecast;
import io.evt.spi.Settings;
import io.evt.spi.VarModel;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Forecasts and backtests by any VaR model. */
public final class RiskTasks {
    private RiskTasks() {}

    /**
     * Returns the task of forecasting.
     *
     * @param steps how many steps ahead
     * @param paths how many paths are simulated for more than one step
     */
    public static Task forecast(
            Catalog.Entry entry, Settings settings, Function<Subject, RiskQuestions> questions, int steps, int paths) {
        return Task.of(entry, subject -> {
            Series losses = subject.series();
            Forecast next = ((VarModel) entry.method()).forecaster(settings).forecast(losses);
            Result answers =
                    questions.apply(subject).answer(steps == 1 ? next : next.over(steps, paths, settings.seed()));
            // A model without a threshold of its own is asked about the usual one, on the values that it used.
            Series used = answers.settings().get("valuesUsed") instanceof Integer count ? losses.last(count) : losses;
            double threshold = answers.values().containsKey("threshold")
                    ? answers.value("threshold").value()
                    : Defaults.threshold(settings).level(used);
            Result.Builder result = answers.toBuilder()
                    .level("threshold", threshold)
                    .value("exceedanceProbability", next.probabilityAbove(threshold));
            return withChecks(result, subject, used).build();
        });
    }

    /** Returns the task of a backtest, whose models all use the same threshold. */
    public static Task backtest(Catalog.Entry entry, Settings settings, Backtest backtest, IntConsumer progress) {
        Settings fixed = settings.withThreshold(Defaults.threshold(settings));
        return Task.of(entry, subject -> {
            BacktestRecord record =
                    backtest.run(subject.series(), () -> ((VarModel) entry.method()).forecaster(fixed), progress);
            Result.Builder result = record.toResult().toBuilder();
            if (record.failedWindows() > 0 && entry.provider().endsWith(".jar")) {
                result.warning(Warning.of(
                        "plugin-failures",
                        "The model %s that failed on those windows comes from %s.",
                        entry.method().id(),
                        entry.provider()));
            }
            if (settings.details()) {
                result.detail("forecasts", record.forecasts());
            }
            return withChecks(result, subject, subject.series()).build();
        });
    }

    private static Result.Builder withChecks(Result.Builder result, Subject subject, Series used) {
        if (subject.orientation().isFinancial()) {
            StalePrices.in(used).ifPresent(result::warning);
        }
        return result;
    }

    /** Returns the backtests of one series with their ranks, the best first and any that failed last. */
    public static List<Outcome> ranked(List<Outcome> backtests) {
        List<Outcome> usable =
                backtests.stream().filter(outcome -> !outcome.failed()).toList();
        if (usable.size() < 2) {
            return backtests;
        }
        List<Result> results = Ranking.of(usable.stream().map(Outcome::result).toList());
        Stream<Outcome> sorted = IntStream.range(0, usable.size())
                .mapToObj(i -> usable.get(i).withResult(results.get(i)))
                .sorted(Comparator.comparing((Outcome outcome) ->
                                String.valueOf(outcome.result().settings().get("quantity")))
                        .thenComparingDouble(outcome ->
                                outcome.result().table("ranking").orElseThrow().numbers("rank")[0]));
        return Stream.concat(sorted, backtests.stream().filter(Outcome::failed)).toList();
    }
}

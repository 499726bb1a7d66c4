package io.evt.analysis.recipe;

import io.evt.analysis.choice.Choice;
import io.evt.analysis.choice.Defaults;
import io.evt.analysis.choice.Plan;
import io.evt.analysis.finding.RiskFindings;
import io.evt.analysis.task.Containment;
import io.evt.analysis.task.Progress;
import io.evt.analysis.task.Task;
import io.evt.core.outcome.Outcome;
import io.evt.core.result.Columns;
import io.evt.core.result.DetailKeys;
import io.evt.core.result.Keys;
import io.evt.core.result.Notice;
import io.evt.core.result.Result;
import io.evt.core.series.Series;
import io.evt.core.subject.Subject;
import io.evt.risk.backtest.Backtest;
import io.evt.risk.backtest.BacktestRecord;
import io.evt.risk.backtest.Ranking;
import io.evt.spi.Catalog;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Any VaR models of the catalog rolled through history over the same threshold, tested, and ranked. */
public final class BacktestRecipe implements TaskRecipe {
    @Override
    public List<Task> tasks(Plan plan) {
        VarModels models = VarModels.of(plan.withEpisodeThreshold());
        Backtest backtest = Backtest.withDefaults()
                .withWindow(plan.choices().or(Choice.WINDOW, Defaults.WINDOW))
                .withLevels(plan.choices().numbers(Choice.LEVELS, Defaults.LEVELS))
                .withHorizon(models.steps(), plan.choices().or(Choice.PATHS, Backtest.DEFAULT_PATHS))
                .withSeed(models.shared().seed());
        return models.contained()
                .map(model -> model.task(
                        (subject, progress) -> test(backtest, models, model, subject, progress),
                        RiskFindings::ofBacktest))
                .toList();
    }

    private static Result test(
            Backtest backtest, VarModels models, Containment model, Subject subject, Progress progress) {
        Series losses = subject.series();
        double forecasts = backtest.forecasts(losses);
        BacktestRecord record =
                backtest.run(losses, () -> models.forecaster(model), days -> progress.advance(days / forecasts));
        Result.Builder result = record.toResult().toBuilder();
        Catalog.Entry entry = model.entry();
        if (record.failedWindows() > 0 && !entry.isBuiltIn()) {
            result.notice(Notice.of(
                    "plugin-failures",
                    "The model %{method} that failed on those windows comes from %{provider}.",
                    entry.id(),
                    entry.provider()));
        }
        if (models.shared().details()) {
            result.put(DetailKeys.FORECASTS, record.forecasts());
        }
        return VarModels.checked(result, subject, losses);
    }

    /** Returns the backtests with their ranks, the best first and any that failed last. */
    @Override
    public List<Outcome> run(Plan plan, Subject subject, Progress progress) {
        List<Outcome> backtests = TaskRecipe.super.run(plan, subject, progress);
        List<Outcome> usable =
                backtests.stream().filter(outcome -> !outcome.failed()).toList();
        if (usable.size() < 2) {
            return backtests;
        }
        List<Result> results = Ranking.of(usable.stream().map(Outcome::result).toList());
        Stream<Outcome> sorted = IntStream.range(0, usable.size())
                .mapToObj(i -> usable.get(i).withResult(results.get(i)))
                .sorted(Comparator.comparing(
                                (Outcome outcome) -> outcome.result().get(Keys.QUANTITY))
                        .thenComparingDouble(
                                outcome -> outcome.result().get(Keys.RANKING).numbers(Columns.RANK)[0]));
        return Stream.concat(sorted, backtests.stream().filter(Outcome::failed)).toList();
    }
}

package io.evt.analysis.recipe;

import io.evt.analysis.choice.Choice;
import io.evt.analysis.choice.Defaults;
import io.evt.analysis.choice.Plan;
import io.evt.analysis.finding.Verdicts;
import io.evt.analysis.task.Containment;
import io.evt.analysis.task.Progress;
import io.evt.analysis.task.Task;
import io.evt.core.outcome.Outcome;
import io.evt.core.result.DetailKeys;
import io.evt.core.result.Notice;
import io.evt.core.result.Result;
import io.evt.core.series.Series;
import io.evt.core.subject.Panel;
import io.evt.core.subject.Subject;
import io.evt.risk.backtest.Backtest;
import io.evt.risk.backtest.BacktestRecord;
import io.evt.risk.validation.Scorecard;
import io.evt.spi.Catalog;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Any VaR models of the catalog rolled through history over the same threshold, tested, and ranked. */
public final class BacktestRecipe implements Recipe {
    @Override
    public List<String> methods(Plan plan) {
        return tasks(plan, new ConcurrentHashMap<>()).stream().map(Task::method).toList();
    }

    /** Each task leaves its model's records under its id, for the comparison. */
    private static List<Task> tasks(Plan plan, Map<String, Scorecard> cards) {
        VarModels models = VarModels.of(plan.withEpisodeThreshold());
        Backtest backtest = Backtest.withDefaults()
                .withWindow(plan.choices().or(Choice.WINDOW, Defaults.WINDOW))
                .withLevels(plan.choices().numbers(Choice.LEVELS, Defaults.LEVELS))
                .withHorizon(models.steps(), plan.choices().or(Choice.PATHS, Backtest.DEFAULT_PATHS))
                .withSeed(models.shared().seed());
        return models.contained()
                .map(model -> model.task(
                        (subject, progress) -> test(backtest, models, model, subject, progress, cards),
                        Verdicts::ofBacktest))
                .toList();
    }

    private static Result test(
            Backtest backtest,
            VarModels models,
            Containment model,
            Subject subject,
            Progress progress,
            Map<String, Scorecard> cards) {
        Series losses = subject.series();
        double forecasts = backtest.forecasts(losses);
        BacktestRecord record =
                backtest.run(losses, () -> models.forecaster(model), days -> progress.advance(days / forecasts));
        Result.Builder result = record.toResult().toBuilder();
        Catalog.Entry entry = model.entry();
        cards.put(entry.id(), record.scorecard());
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
        Map<String, Scorecard> cards = new ConcurrentHashMap<>();
        List<Task> tasks = tasks(plan, cards);
        List<Outcome> backtests =
                progress.inParts(tasks.size(), (i, part) -> tasks.get(i).run(subject, part));
        return Contest.of(
                backtests.stream()
                        .map(outcome -> new Contest.Entrant(outcome, Optional.ofNullable(cards.get(outcome.method()))))
                        .toList(),
                true);
    }

    @Override
    public List<Outcome> run(Plan plan, Panel panel, Progress progress) {
        return Portfolios.run(this, plan, panel, portfolio -> run(plan, portfolio.subject(), progress));
    }
}

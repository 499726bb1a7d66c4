package io.evt.app.command;

import io.evt.app.analysis.Defaults;
import io.evt.app.analysis.Outcome;
import io.evt.app.analysis.RiskTasks;
import io.evt.app.analysis.Task;
import io.evt.app.input.Subject;
import io.evt.app.output.CsvOutput;
import io.evt.app.output.Document;
import io.evt.app.output.OutputFile;
import io.evt.risk.backtest.Backtest;
import io.evt.spi.Catalog;
import io.evt.spi.Settings;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "backtest",
        description = {
            "Roll VaR models through history, refitting every day, and test their violations.",
            "The first window only starts the models, so --last 1250 tests the last 250 days.",
            "--table forecasts --format csv prints the daily forecasts; --forecasts saves them."
        },
        footer = "  evt backtest examples/data/sp500.csv --prices --method ensemble,gpd,acd-linear")
final class BacktestCommand extends AnalysisCommand {
    @Mixin
    ForecastOptions forecast = new ForecastOptions();

    @Option(
            names = "--window",
            paramLabel = "N",
            order = 6,
            description = "The values behind each fit (default: 1000).")
    int window = Defaults.WINDOW;

    @Option(
            names = "--forecasts",
            paramLabel = "OUT.csv",
            order = 7,
            description = "Save the daily forecasts to a file.")
    @Nullable
    Path forecastFile;

    private Backtest backtest() {
        return Backtest.withDefaults()
                .withWindow(window)
                .withLevels(forecast.levels.levels())
                .withHorizon(forecast.horizon, forecast.paths(Backtest.DEFAULT_PATHS))
                .withSeed(seed);
    }

    @Override
    List<Task> tasks() {
        if (forecastFile != null) {
            OutputFile.check(forecastFile, input.file);
        }
        List<Catalog.Entry> models = forecast.models(catalog(), input.orientation());
        Settings settings = forecast.settings(settings(forecast.threshold), models, window)
                .withDetails(output.wantsDetails() || forecastFile != null);
        Backtest backtest = backtest();
        return models.stream()
                .map(entry -> RiskTasks.backtest(entry, settings, backtest, progress()::advance))
                .toList();
    }

    @Override
    long work(Subject subject) {
        return backtest().forecasts(subject.series());
    }

    @Override
    List<Outcome> arrange(List<Outcome> outcomes) {
        return RiskTasks.ranked(outcomes);
    }

    @Override
    void save(List<Outcome> outcomes) {
        if (forecastFile != null && !outcomes.stream().allMatch(Outcome::failed)) {
            OutputFile.write(forecastFile, out -> CsvOutput.write(Document.stack(outcomes, "forecasts", true), out));
        }
    }

    @Override
    String headline() {
        return "backtest";
    }
}

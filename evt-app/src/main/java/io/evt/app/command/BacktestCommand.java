package io.evt.app.command;

import io.evt.analysis.Request;
import io.evt.app.output.OutputFile;
import io.evt.core.outcome.Analysis;
import io.evt.core.outcome.Outcome;
import io.evt.core.result.DetailKeys;
import io.evt.io.ResultWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "backtest",
        description = {
            "Roll VaR models through history, refitting every day, and test their violations.",
            "The first window only starts the models, so --last 1250 tests the last 250 days.",
            "--table forecasts --format csv prints the daily forecasts; --forecasts saves them."
        },
        footer = "  evt backtest examples/data/sp500.csv --prices --method auto,gpd,acd-linear")
final class BacktestCommand extends ForecastCommand {

    @Option(
            names = "--window",
            paramLabel = "N",
            order = 6,
            description = "The values behind each fit (default: 1000).")
    @Nullable
    Integer window;

    @Option(
            names = "--forecasts",
            paramLabel = "OUT.csv",
            order = 83,
            description = "Save the daily forecasts to a file.")
    @Nullable
    Path forecastFile;

    @Override
    Request request() {
        if (forecastFile != null) {
            checkOutput(forecastFile, more, forecast.weights);
        }
        return Given.apply(forecast.applyTo(Request.backtest()), window, Request::withWindow);
    }

    @Override
    boolean needsDetails() {
        return super.needsDetails() || saves();
    }

    @Override
    boolean saves() {
        return forecastFile != null;
    }

    @Override
    void save(Analysis analysis, Reading reading) {
        if (forecastFile != null && !analysis.outcomes().stream().allMatch(Outcome::failed)) {
            OutputFile.write(
                    forecastFile,
                    out -> ResultWriter.withDefaults()
                            .withTable(DetailKeys.FORECASTS.name())
                            .writeCsv(analysis, out));
        }
    }
}

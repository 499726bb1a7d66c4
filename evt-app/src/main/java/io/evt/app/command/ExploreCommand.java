package io.evt.app.command;

import io.evt.app.analysis.Defaults;
import io.evt.app.analysis.Exploring;
import io.evt.app.analysis.Task;
import io.evt.core.result.Require;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "explore",
        description = {
            "Summarise a series: mean excess, records, maximum/sum ratio and autocorrelation.",
            "--details adds QQ points, threshold stability, and rolling theta and shape."
        },
        footer = "  evt explore examples/data/sp500.csv --prices")
final class ExploreCommand extends AnalysisCommand {
    @Option(
            names = "--window",
            paramLabel = "N",
            order = 1,
            description = "The window of the rolling estimates (default: 1000).")
    int window = Defaults.WINDOW;

    @Option(
            names = "--parts",
            paramLabel = "N",
            order = 2,
            description = "The sub-samples in which records are counted (default: 4).")
    int parts = 4;

    @Override
    List<Task> tasks() {
        return List.of(Exploring.task(
                settings(new ThresholdOptions()),
                Require.atLeast("--window", window, 20),
                Require.atLeast("--parts", parts, 1)));
    }
}

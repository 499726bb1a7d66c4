package io.evt.app.command;

import io.evt.analysis.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "clusters",
        description = {
            "Find the clusters of extremes: how long an episode lasts, and what it costs.",
            "--table clusters lists them all; --table history gives the measures on rolling windows."
        },
        footer = "  evt clusters examples/data/sp500.csv --prices")
final class ClustersCommand extends AnalysisCommand {
    @Mixin
    ThresholdOptions threshold = new ThresholdOptions();

    @Option(
            names = "--run",
            paramLabel = "N|TIME",
            order = 12,
            description = "The quiet steps, or a time such as 3d, that end a cluster (default: from the data).")
    @Nullable
    String run;

    @Option(
            names = "--window",
            paramLabel = "N",
            order = 5,
            description = "The window of the history and the backtest (default: 1000).")
    @Nullable
    Integer window;

    @Option(
            names = "--m-out-of-n",
            order = 6,
            description = "Test with a bootstrap that stays valid if the variance is infinite.")
    boolean subsample;

    @Override
    Request request() {
        Request request = threshold.applyTo(subsample ? Request.clusters().withSubsampling() : Request.clusters());
        return Given.apply(Given.apply(request, run, Given::run), window, Request::withWindow);
    }
}

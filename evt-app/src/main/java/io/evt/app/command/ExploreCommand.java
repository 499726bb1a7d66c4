package io.evt.app.command;

import io.evt.analysis.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "explore",
        description = {
            "Summarise a series: mean excess, records, maximum/sum ratio, autocorrelation, extremogram.",
            "--details adds QQ points, threshold stability, and rolling theta and shape."
        },
        footer = "  evt explore examples/data/sp500.csv --prices")
final class ExploreCommand extends AnalysisCommand {
    @Option(
            names = "--window",
            paramLabel = "N",
            order = 1,
            description = "The window of the rolling estimates (default: 1000).")
    @Nullable
    Integer window;

    @Option(
            names = "--parts",
            paramLabel = "N",
            order = 2,
            description = "The sub-samples in which records are counted (default: 4).")
    @Nullable
    Integer parts;

    @Mixin
    ThresholdOptions threshold = new ThresholdOptions();

    @Override
    Request request() {
        return Given.apply(
                Given.apply(threshold.applyTo(Request.explore()), window, Request::withWindow),
                parts,
                Request::withParts);
    }
}

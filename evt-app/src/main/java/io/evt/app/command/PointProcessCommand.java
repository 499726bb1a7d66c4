package io.evt.app.command;

import io.evt.analysis.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "pp",
        description = "Fit a Poisson point process to the peaks, as the GEV of a year's maximum.",
        footer = "  evt fit pp examples/data/sp500.csv --prices --quantile 0.95 --decluster")
final class PointProcessCommand extends AnalysisCommand {
    @Mixin
    ReturnOptions returns = new ReturnOptions();

    @Mixin
    PeakOptions peaks = new PeakOptions();

    @Override
    Request request() {
        return peaks.applyTo(returns.applyTo(Request.pointProcess()));
    }
}

package io.evt.app.command;

import io.evt.analysis.Request;
import picocli.CommandLine.Command;

@Command(
        name = "theta",
        description = "Estimate the extremal index: how strongly the extremes cluster.",
        footer = "  evt theta examples/data/sp500.csv --prices --method all")
final class ThetaCommand extends EstimatorCommand {
    ThetaCommand() {
        super(Request.theta());
    }
}

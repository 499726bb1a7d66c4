package io.evt.app.command;

import io.evt.analysis.Request;
import picocli.CommandLine.Command;

@Command(
        name = "tail",
        description = "Estimate the shape of the tail: heavy, exponential or bounded.",
        footer = "  evt tail examples/data/sp500.csv --prices --method all")
final class TailCommand extends EstimatorCommand {
    TailCommand() {
        super(Request.tail());
    }
}

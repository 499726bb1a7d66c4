package io.evt.app.command;

import io.evt.analysis.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "hawkes",
        description = "Fit a marked Hawkes process, in which each exceedance sets off others.",
        footer = "  evt fit hawkes examples/data/sp500.csv --prices")
final class HawkesCommand extends AnalysisCommand {
    @Mixin
    ThresholdOptions threshold = new ThresholdOptions();

    @Override
    Request request() {
        return threshold.applyTo(Request.hawkes());
    }
}

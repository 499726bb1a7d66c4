package io.evt.app.command;

import io.evt.analysis.Request;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "garch",
        description = "Fit GARCH(1,1) or GJR to returns. They keep their own sign, whichever the tail.",
        footer = "  evt fit garch examples/data/sp500.csv --prices --method gjr")
final class GarchCommand extends AnalysisCommand {

    enum Mean {
        CONSTANT,
        ZERO
    }

    @Option(
            names = "--method",
            split = ",",
            paramLabel = "garch|gjr|all",
            hideParamSyntax = true,
            order = 1,
            description = "The model (default: garch).")
    List<String> methods = new ArrayList<>();

    @Option(
            names = "--mean",
            paramLabel = "constant|zero",
            order = 2,
            description = "The mean of the returns (default: constant).")
    Mean mean = Mean.CONSTANT;

    @Override
    Request request() {
        Request request = Request.garch().withMethods(Given.words(methods));
        return mean == Mean.ZERO ? request.withZeroMean() : request;
    }
}

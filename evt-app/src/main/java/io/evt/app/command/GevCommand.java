package io.evt.app.command;

import io.evt.analysis.Request;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "gev",
        description = "Fit the generalised extreme value law to block maxima.",
        footer = {
            "  evt fit gev examples/data/portpirie.csv --period 10,100 --value 4.6",
            "  evt fit gev examples/data/sp500.csv --prices --block quarter"
        })
final class GevCommand extends AnalysisCommand {

    @Option(
            names = "--method",
            split = ",",
            paramLabel = "likelihood|l-moments|penalised|all",
            order = 1,
            description = "How to estimate (default: likelihood).")
    List<String> methods = new ArrayList<>();

    @Mixin
    ReturnOptions returns = new ReturnOptions();

    @Mixin
    BlockOptions blocks = new BlockOptions();

    @Mixin
    CovariateOptions covariates = new CovariateOptions();

    @Override
    Request request() {
        return covariates.applyTo(blocks.applyTo(returns.applyTo(Request.gev().withMethods(Given.words(methods)))));
    }
}

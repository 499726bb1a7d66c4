package io.evt.app.command;

import io.evt.analysis.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "gev",
        description = {
            "Fit the generalised extreme value law to block maxima.",
            "For the recommended return levels of any record, see 'evt levels'."
        },
        footer = {
            "  evt fit gev examples/data/portpirie.csv --period 10,100 --value 4.6",
            "  evt fit gev examples/data/portpirie.csv --shape 0",
            "  evt fit gev examples/data/portpirie.csv --trend location --life 50",
            "  evt fit gev examples/data/sp500.csv --prices --block quarter"
        })
final class GevCommand extends AnalysisCommand {

    @Option(
            names = "--method",
            split = ",",
            paramLabel = "likelihood|l-moments|penalised|bayes|all",
            hideParamSyntax = true,
            order = 1,
            description = "How to estimate (default: likelihood); all is the first three.")
    List<String> methods = new ArrayList<>();

    @Mixin
    PriorOptions prior = new PriorOptions();

    @Mixin
    ReturnOptions returns = new ReturnOptions();

    @Mixin
    BlockOptions blocks = new BlockOptions();

    @Mixin
    CovariateOptions covariates = new CovariateOptions();

    @Mixin
    RecordOptions record = new RecordOptions();

    @Override
    Request request() {
        return record.applyTo(covariates.applyTo(
                blocks.applyTo(returns.applyTo(prior.applyTo(Request.gev()).withMethods(Given.words(methods))))));
    }

    @Override
    Optional<String> hint() {
        return Optional.of(RECOMMENDED_LEVELS);
    }
}

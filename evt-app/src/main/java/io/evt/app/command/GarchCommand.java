package io.evt.app.command;

import io.evt.app.analysis.StalePrices;
import io.evt.app.analysis.Task;
import io.evt.core.result.Result;
import io.evt.core.series.Series;
import io.evt.risk.garch.Garch;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "garch",
        description = "Fit GARCH(1,1) or GJR to returns. They keep their own sign, whichever the tail.",
        footer = "  evt fit garch examples/data/sp500.csv --prices --method gjr")
final class GarchCommand extends AnalysisCommand {
    enum Model {
        GARCH,
        GJR
    }

    enum Mean {
        CONSTANT,
        ZERO
    }

    @Option(
            names = "--method",
            split = ",",
            paramLabel = "garch|gjr|all",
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
    List<Task> tasks() {
        return Variants.tasks("garch", methods, Model.values(), (model, subject) -> {
            Garch garch = model == Model.GJR ? Garch.gjr() : Garch.symmetric();
            Series returns = subject.orientation().lower() ? subject.series().negate() : subject.series();
            Result.Builder result = (mean == Mean.ZERO ? garch.withZeroMean() : garch)
                    .fit(returns).toResult(confidence).toBuilder().setting("model", model);
            StalePrices.in(returns).ifPresent(result::warning);
            return result.build();
        });
    }
}

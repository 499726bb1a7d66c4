package io.evt.app.command;

import io.evt.app.analysis.FitQuestions;
import io.evt.core.resampling.Bootstrap;
import io.evt.core.result.Require;
import io.evt.estimators.fit.IntervalMethod;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The return levels and periods that are wanted, and their intervals. */
final class ReturnOptions {
    @Mixin
    PeriodOptions periods = new PeriodOptions();

    @Option(
            names = "--value",
            split = ",",
            paramLabel = "X",
            order = 4,
            description = "Values whose return periods are wanted.")
    List<Double> values = new ArrayList<>();

    @Option(
            names = "--interval",
            paramLabel = "profile|delta|bootstrap",
            order = 5,
            description = "The kind of interval (default: profile).")
    IntervalMethod interval = IntervalMethod.PROFILE;

    @Option(
            names = "--resamples",
            paramLabel = "N",
            order = 6,
            description = "Refits for the bootstrap and the Anderson-Darling test (default: 500).")
    int resamples = Bootstrap.withDefaults().resamples();

    Bootstrap bootstrap(AnalysisCommand command) {
        return new Bootstrap(resamples, command.confidence, command.seed);
    }

    FitQuestions questions(AnalysisCommand command) {
        return new FitQuestions(
                periods.periods(),
                values.stream()
                        .mapToDouble(value -> Require.finite("--value", value))
                        .toArray(),
                command.output.wantsDetails());
    }
}

package io.evt.app.command;

import io.evt.analysis.Request;
import io.evt.core.result.SettingException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "acd",
        description = "Fit a log-ACD model to the durations between exceedances, or to durations of your own.",
        footer = "  evt fit acd examples/data/sp500.csv --prices --method all")
final class AcdCommand extends AnalysisCommand {
    @Option(
            names = "--method",
            split = ",",
            paramLabel = "linear|plain|log|all",
            hideParamSyntax = true,
            order = 1,
            description = "How the excesses enter (default: linear; plain for durations without marks).")
    List<String> methods = new ArrayList<>();

    @Option(names = "--durations", order = 2, description = "The column holds the durations themselves.")
    boolean durations;

    @Option(
            names = "--marks",
            paramLabel = "C",
            order = 3,
            description = "With --durations, the column of the size that ends each one.")
    @Nullable
    String marks;

    @Mixin
    ThresholdOptions threshold = new ThresholdOptions();

    @Override
    Request request() {
        if (marks != null && !durations) {
            throw new SettingException("--marks needs --durations.");
        }
        Request request = threshold.applyTo(Request.acd().withMethods(Given.words(methods)));
        return !durations ? request : marks == null ? request.withDurations() : request.withDurations(marks);
    }
}

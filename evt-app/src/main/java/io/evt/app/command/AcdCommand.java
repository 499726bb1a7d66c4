package io.evt.app.command;

import io.evt.acd.duration.AcdFit;
import io.evt.acd.duration.LogAcd;
import io.evt.app.analysis.PointProcessTasks;
import io.evt.app.analysis.Task;
import io.evt.core.result.SettingException;
import io.evt.spi.Settings;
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
    List<String> extraColumns() {
        return marks == null ? List.of() : List.of(marks);
    }

    @Override
    List<Task> tasks() {
        Settings settings = settings(threshold);
        if (durations
                ? input.orientation().isFinancial()
                        || input.orientation().lower()
                        || settings.threshold().isPresent()
                : marks != null) {
            throw new SettingException(
                    "--marks needs --durations, and durations take no threshold, tail, --prices or --returns.");
        }
        LogAcd[] models = durations && marks == null
                ? new LogAcd[] {LogAcd.PLAIN}
                : new LogAcd[] {LogAcd.LINEAR, LogAcd.PLAIN, LogAcd.LOG};
        return Variants.tasks(
                "acd", methods.stream().map(id -> id.replaceFirst("^acd-", "")).toList(), models, (model, subject) -> {
                    if (!durations) {
                        return PointProcessTasks.acd(model, subject, settings);
                    }
                    AcdFit fit =
                            model.fit(subject.series().values(), marks == null ? new double[0] : subject.extra(marks));
                    return fit.toResult(confidence).toBuilder()
                            .include(fit.diagnostics())
                            .build();
                });
    }
}

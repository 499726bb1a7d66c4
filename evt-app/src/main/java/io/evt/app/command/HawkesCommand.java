package io.evt.app.command;

import io.evt.app.analysis.PointProcessTasks;
import io.evt.app.analysis.Task;
import io.evt.spi.Settings;
import java.util.List;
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
    List<Task> tasks() {
        Settings settings = settings(threshold);
        return List.of(new Task("hawkes", subject -> PointProcessTasks.hawkes(subject, settings)));
    }
}

package io.evt.app.command;

import io.evt.app.analysis.Outcome;
import io.evt.app.analysis.Task;
import io.evt.app.input.Preparation;
import io.evt.app.input.Selection;
import io.evt.app.input.Subject;
import io.evt.app.output.Progress;
import io.evt.core.resampling.Parallel;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Estimate;
import io.evt.core.result.Require;
import io.evt.spi.Settings;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that reads a file, runs tasks on each of its series and prints the outcomes. */
abstract class AnalysisCommand extends BaseCommand {
    @Mixin
    InputOptions input = new InputOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Option(
            names = "--confidence",
            paramLabel = "P",
            order = 79,
            description = "The confidence level of intervals (default: 0.95).")
    double confidence = Estimate.DEFAULT_CONFIDENCE;

    /** Returns the analyses. It is called before the file is read, so that a wrong call fails at once. */
    abstract List<Task> tasks();

    /** Returns the name of the value or table by which methods are compared; empty if they are not. */
    String headline() {
        return "";
    }

    /** Returns the further columns that the tasks need. */
    List<String> extraColumns() {
        return List.of();
    }

    Selection selection() {
        return input.selection(extraColumns());
    }

    /** Returns the outcomes as they are shown, given those of one series. */
    List<Outcome> arrange(List<Outcome> outcomes) {
        return outcomes;
    }

    /** Returns how many steps of progress one task reports on a series. */
    long work(Subject subject) {
        return 0;
    }

    /** Writes any files that were asked for. */
    void save(List<Outcome> outcomes) {}

    final Settings settings(ThresholdOptions threshold) {
        Settings settings = Settings.withDefaults()
                .withConfidence(confidence)
                .withSeed(seed)
                .withDetails(output.wantsDetails());
        return threshold.applyTo(settings, input.orientation());
    }

    @Override
    final int run() {
        Require.probability("--confidence", confidence);
        List<Task> tasks = tasks();
        Preparation preparation = input.preparation();
        List<InputOptions.Pending> columns = input.read(selection(), console(), null);
        List<Outcome> outcomes;
        try (Progress bar = progress()) {
            bar.expect(columns.size() > 1 ? columns.size() : 0);
            outcomes =
                    Parallel.map(columns.size(), i -> analyse(columns.get(i), columns.size() == 1, preparation, tasks))
                            .stream()
                            .flatMap(List::stream)
                            .toList();
        }
        if (columns.size() > 1) {
            console().note("Read " + Outcome.describeAll(outcomes) + ".");
        }
        int status = output.write(name(), headline(), outcomes, console());
        save(outcomes);
        return status;
    }

    private List<Outcome> analyse(
            InputOptions.Pending column, boolean alone, Preparation preparation, List<Task> tasks) {
        Subject subject;
        try {
            subject = preparation.apply(column.take());
        } catch (AnalysisException e) {
            return tasks.stream()
                    .map(task -> Outcome.unprepared(column.name(), task.method(), e.toWarning()))
                    .toList();
        }
        if (alone) {
            console().note("Read " + subject.describe() + ".");
        }
        progress().expect(tasks.size() * work(subject));
        List<Outcome> outcomes =
                arrange(Parallel.map(tasks.size(), i -> tasks.get(i).run(subject)));
        if (!alone) {
            progress().advance(1);
        }
        return outcomes;
    }
}

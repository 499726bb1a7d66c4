package io.evt.app.command;

import io.evt.app.analysis.Outcome;
import io.evt.app.analysis.Task;
import io.evt.app.input.Preparation;
import io.evt.app.input.RawSeries;
import io.evt.app.input.Selection;
import io.evt.app.input.Subject;
import io.evt.core.resampling.Parallel;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Estimate;
import io.evt.core.result.Require;
import io.evt.spi.Settings;
import java.util.ArrayList;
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

    final Settings settings(ThresholdOptions threshold) {
        Settings settings = Settings.withDefaults()
                .withConfidence(confidence)
                .withSeed(seed)
                .withDetails(output.wantsDetails());
        return threshold
                .threshold(input.orientation())
                .map(settings::withThreshold)
                .orElse(settings);
    }

    @Override
    final int run() {
        Require.probability("--confidence", confidence);
        Preparation preparation = input.preparation();
        List<Task> tasks = tasks();
        List<RawSeries> columns =
                new ArrayList<>(input.read(selection(), console()).series());
        List<List<Outcome>> outcomes = Parallel.map(columns.size(), i -> analyse(columns, i, preparation, tasks));
        return output.write(
                name(), headline(), outcomes.stream().flatMap(List::stream).toList(), console());
    }

    private List<Outcome> analyse(List<RawSeries> columns, int index, Preparation preparation, List<Task> tasks) {
        String name = columns.get(index).name();
        Subject subject;
        try {
            subject = preparation.apply(columns.get(index));
        } catch (AnalysisException e) {
            return tasks.stream()
                    .map(task -> Outcome.unprepared(name, task.method(), e.toWarning()))
                    .toList();
        }
        if (columns.size() == 1) {
            console().note("Read " + subject.describe() + ".");
        }
        return arrange(Parallel.map(tasks.size(), i -> tasks.get(i).run(subject)));
    }
}

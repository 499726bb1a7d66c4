package io.evt.app.command;

import io.evt.app.analysis.FitQuestions;
import io.evt.app.analysis.Task;
import io.evt.app.input.Selection;
import io.evt.app.input.Subject;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Require;
import io.evt.core.series.Blocking;
import io.evt.estimators.fit.GevFit;
import io.evt.estimators.fit.GevFitter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "r-largest",
        description = {
            "Fit the GEV to the r largest values of each block.",
            "Without --block, each row is a block, and its columns (all, or --column A,B,C) run from the largest down."
        },
        footer = "  evt fit r-largest examples/data/sp500.csv --prices --block year -r 3 --run 10")
final class LargestCommand extends AnalysisCommand {
    private static final int DEFAULT_R = 3;

    @Option(
            names = {"-r", "--r"},
            paramLabel = "R",
            order = 1,
            description = "How many values of each block (default: 3, or every column).")
    @Nullable
    Integer largest;

    @Option(
            names = "--run",
            paramLabel = "N",
            order = 2,
            description = "With --block, values within N steps of a larger one are the same event (default: 0).")
    int run;

    @Mixin
    ReturnOptions returns = new ReturnOptions();

    @Mixin
    BlockOptions blocks = new BlockOptions();

    @Override
    Selection selection() {
        return blocks.block != null
                ? super.selection()
                : input.selection(List.of()).asRows();
    }

    @Override
    List<Task> tasks() {
        Optional<Blocking> blocking = blocks.blocking();
        FitQuestions questions = returns.questions(this);
        GevFitter fitter = GevFitter.withDefaults().withIntervals(returns.interval, returns.bootstrap(this));
        return List.of(new Task("r-largest", subject -> {
            GevFit fit = blocking.isPresent()
                    ? fitter.fitLargest(
                            blocking.get().cut(subject.series()), largest == null ? DEFAULT_R : largest, run)
                    : fitter.fitLargest(subject.series(), runnersUp(subject));
            return questions.answer(fit, fit.toResult(), subject.orientation());
        }));
    }

    private List<double[]> runnersUp(Subject subject) {
        int columns = 1 + subject.extras().size();
        int r = largest == null ? columns : Require.atLeast("-r", largest, 1);
        if (r > columns || (largest == null && columns == 1)) {
            throw new AnalysisException(
                    "too-few-columns",
                    "The r-largest model needs a column for each order, but there are %d. Name them with --column A,B,C, or cut one series with --block.",
                    columns);
        }
        double sign = subject.orientation().lower() ? -1 : 1;
        return subject.extras().values().stream()
                .limit(r - 1)
                .map(column -> Arrays.stream(column).map(value -> sign * value).toArray())
                .toList();
    }
}

package io.evt.app.command;

import io.evt.acd.poisson.PoissonProcess;
import io.evt.app.analysis.FitQuestions;
import io.evt.app.analysis.Peaks;
import io.evt.app.analysis.Task;
import io.evt.core.resampling.Bootstrap;
import io.evt.spi.Settings;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "pp",
        description = "Fit a Poisson point process to the peaks, as the GEV of a year's maximum.",
        footer = "  evt fit pp examples/data/sp500.csv --prices --quantile 0.95 --decluster")
final class PointProcessCommand extends AnalysisCommand {
    @Mixin
    ReturnOptions returns = new ReturnOptions();

    @Mixin
    PeakOptions peaks = new PeakOptions();

    @Override
    List<Task> tasks() {
        Settings settings = settings(peaks.threshold);
        FitQuestions questions = returns.questions(this);
        Bootstrap bootstrap = returns.bootstrap(this);
        return List.of(new Task("pp", subject -> {
            Peaks chosen = peaks.peaks(subject.series(), settings);
            PoissonProcess process = PoissonProcess.fit(chosen.values(), returns.interval, bootstrap);
            return questions.answer(
                    process.annualMaximum(), chosen.describe(process.toResult()), subject.orientation());
        }));
    }
}

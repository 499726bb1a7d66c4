package io.evt.app.analysis;

import io.evt.app.input.Subject;
import io.evt.core.process.RandomProcess;
import io.evt.core.result.Estimate;
import io.evt.core.result.Result;
import io.evt.core.result.Status;
import io.evt.core.result.Table;
import io.evt.core.result.Warning;
import io.evt.estimators.study.Accuracy;
import io.evt.estimators.study.Study;
import io.evt.spi.Catalog;
import io.evt.spi.Settings;
import java.util.List;

/** The study of any estimator, a plugin's too, on one process. */
public final class Studies {
    private Studies() {}

    public static Result measure(
            Catalog.Entry entry, Settings settings, Study study, RandomProcess process, int length, double truth) {
        Task task = Task.estimate(entry, settings);
        List<Result> results = study.run(
                process, length, series -> task.run(Subject.of("path", series)).result());
        Accuracy accuracy = Accuracy.of(
                truth,
                results.stream()
                        .map(result -> result.status() == Status.FAILED
                                ? Estimate.of(Double.NaN)
                                : result.value(entry.target().valueName()))
                        .toList());
        Result.Builder result = Result.builder()
                .setting("target", entry.target())
                .setting("paths", study.paths())
                .setting("seed", settings.seed());
        results.stream()
                .filter(path -> path.status() == Status.FAILED)
                .flatMap(path -> path.warnings().stream())
                .findFirst()
                .ifPresent(cause -> result.warning(Warning.of(
                        "failed-paths",
                        "The method failed on %d of %d paths, which are left out. On the first: %s",
                        accuracy.failures(),
                        study.paths(),
                        cause.message())));
        if (accuracy.failures() == study.paths()) {
            return result.status(Status.FAILED).build();
        }
        Table table = Table.withColumns("truth", "bias", "rmse", "se", "coverage", "meanWidth", "failures")
                .row(
                        truth,
                        accuracy.bias(),
                        accuracy.rmse(),
                        accuracy.rmseError(),
                        accuracy.coverage(),
                        accuracy.meanWidth(),
                        accuracy.failures())
                .build();
        return result.table("study", table).build();
    }
}

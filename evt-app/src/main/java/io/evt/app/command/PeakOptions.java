package io.evt.app.command;

import io.evt.analysis.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which values over the threshold are fitted. */
final class PeakOptions {
    @Mixin
    ThresholdOptions threshold = new ThresholdOptions();

    @Option(
            names = "--decluster",
            order = 12,
            description = "Fit only the peak of each cluster, with the run length chosen from the data.")
    boolean decluster;

    @Option(
            names = "--run",
            paramLabel = "N",
            order = 13,
            description = "Decluster, ending a cluster after N values at or under the threshold.")
    @Nullable
    Integer run;

    Request applyTo(Request request) {
        return Given.apply(threshold.applyTo(decluster ? request.withDeclustering() : request), run, Request::withRun);
    }
}

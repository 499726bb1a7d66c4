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
            paramLabel = "N|TIME",
            order = 13,
            description = "Decluster, ending a cluster after N steps, or a time such as 48h or 3d, with no exceedance.")
    @Nullable
    String run;

    Request applyTo(Request request) {
        return Given.apply(threshold.applyTo(decluster ? request.withDeclustering() : request), run, Given::run);
    }
}

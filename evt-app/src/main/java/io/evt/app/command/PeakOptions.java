package io.evt.app.command;

import io.evt.app.analysis.Peaks;
import io.evt.core.series.Series;
import io.evt.spi.Settings;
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

    boolean declusters() {
        return decluster || run != null;
    }

    Peaks peaks(Series series, Settings settings) {
        Peaks peaks = Peaks.of(series, settings);
        if (settings.details() && settings.threshold().isEmpty()) {
            peaks = peaks.withCandidates(settings);
        }
        return declusters() ? peaks.declustered(run) : peaks;
    }
}

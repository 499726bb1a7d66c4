package io.evt.app.command;

import io.evt.analysis.Request;
import io.evt.core.result.SettingException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The threshold, as a level or a quantile. */
final class ThresholdOptions {
    @Option(
            names = "--threshold",
            paramLabel = "U",
            order = 10,
            description = "The threshold. Losses are positive; minima keep their own sign.")
    @Nullable
    Double level;

    @Option(
            names = "--quantile",
            paramLabel = "Q",
            order = 11,
            description = "The threshold as a quantile: 0.95 leaves the most extreme 5%%.")
    @Nullable
    Double quantile;

    Request applyTo(Request request) {
        if (level != null && quantile != null) {
            throw new SettingException("Give either --threshold or --quantile, not both.");
        }
        return Given.apply(Given.apply(request, level, Request::withThreshold), quantile, Request::withQuantile);
    }
}

package io.evt.app.command;

import io.evt.analysis.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The models, levels and horizon of a forecast or a backtest. */
final class ForecastOptions {

    @Mixin
    MethodOptions methods = new MethodOptions();

    @Mixin
    ThresholdOptions threshold = new ThresholdOptions();

    @Mixin
    LevelOptions levels = new LevelOptions();

    @Mixin
    WeightOptions weights = new WeightOptions();

    @Option(
            names = "--horizon",
            paramLabel = "T",
            order = 4,
            description =
                    "Steps ahead: the total loss from auto, the ensemble and GARCH models, the cumulative excess from log-ACD models.")
    int horizon = 1;

    @Option(
            names = "--paths",
            paramLabel = "N",
            order = 5,
            description = "Simulated paths behind a horizon (default: 100000; in a backtest 5000).")
    @Nullable
    Integer paths;

    Request applyTo(Request request) {
        Request applied =
                levels.applyTo(threshold.applyTo(methods.applyTo(request))).withHorizon(horizon);
        return Given.apply(weights.applyTo(applied), paths, Request::withPaths);
    }
}

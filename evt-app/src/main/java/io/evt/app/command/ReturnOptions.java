package io.evt.app.command;

import io.evt.analysis.Request;
import io.evt.estimators.fit.IntervalMethod;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The return levels and periods that are wanted, and their intervals. */
final class ReturnOptions {
    @Mixin
    PeriodOptions periods = new PeriodOptions();

    @Option(
            names = "--value",
            split = ",",
            paramLabel = "X",
            order = 4,
            description = "Values whose return periods are wanted.")
    List<Double> values = new ArrayList<>();

    @Option(
            names = "--interval",
            paramLabel = "profile|delta|bootstrap",
            order = 5,
            description = "The kind of interval (default: profile).")
    IntervalMethod interval = IntervalMethod.PROFILE;

    @Option(
            names = "--resamples",
            paramLabel = "N",
            order = 6,
            description = "Refits for the bootstrap and the Anderson-Darling test (default: 500).")
    @Nullable
    Integer resamples;

    Request applyTo(Request request) {
        Request applied =
                periods.applyTo(request).withValues(Given.numbers(values)).withIntervals(interval);
        return Given.apply(applied, resamples, Request::withResamples);
    }
}

package io.evt.app.command;

import io.evt.analysis.Request;
import io.evt.estimators.posterior.Prior;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The prior of a Bayesian fit. */
final class PriorOptions {

    @Option(
            names = "--prior",
            paramLabel = "flat|mdi|beta",
            order = 2,
            description = "The prior of bayes on the shape (default: flat).")
    @Nullable
    Prior given;

    Request applyTo(Request request) {
        return Given.apply(request, given, Request::withPrior);
    }
}

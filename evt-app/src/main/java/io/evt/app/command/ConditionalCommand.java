package io.evt.app.command;

import io.evt.analysis.Request;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "conditional",
        description = "What the other series do when one is extreme (Heffernan and Tawn): stress scenarios.",
        footer = "  evt fit conditional examples/data/indices.csv --prices --given DAX --per-year 260 --period 10")
final class ConditionalCommand extends PanelCommand {
    @Option(
            names = "--given",
            paramLabel = "A",
            order = 1,
            description = "The series that is extreme (default: the first).")
    @Nullable
    String given;

    @Option(
            names = "--period",
            split = ",",
            paramLabel = "T",
            order = 2,
            description = "Scenarios by its return period (default: 10,100, if a year's length is known).")
    List<Double> periods = new ArrayList<>();

    @Option(
            names = "--level",
            split = ",",
            paramLabel = "Q",
            order = 3,
            description = "Scenarios by its quantile (default otherwise: 0.99,0.999).")
    List<Double> levels = new ArrayList<>();

    @Option(names = "--value", split = ",", paramLabel = "X", order = 4, description = "Scenarios by its value.")
    List<Double> values = new ArrayList<>();

    @Option(names = "--unconstrained", order = 5, description = "Allow fits that far out pass perfect dependence.")
    boolean unconstrained;

    @Option(
            names = "--resamples",
            paramLabel = "N",
            order = 6,
            description = "The refits behind the intervals (default: 200).")
    @Nullable
    Integer resamples;

    @Override
    Request request() {
        Request request = withQuantile(Request.conditional())
                .withPeriods(Given.numbers(periods))
                .withScenarios(Given.numbers(levels))
                .withValues(Given.numbers(values));
        request = Given.apply(Given.apply(request, given, Request::withGiven), resamples, Request::withResamples);
        return unconstrained ? request.withoutConstraint() : request;
    }
}

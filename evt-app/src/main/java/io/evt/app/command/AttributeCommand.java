package io.evt.app.command;

import io.evt.analysis.Request;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "attribute",
        description = {
            "Say how much likelier, and how much more intense, an event has become.",
            "The GEV of annual extremes shifts or scales with a covariate, such as the global temperature."
        },
        footer = "  evt attribute examples/data/portpirie.csv --value 4.5")
final class AttributeCommand extends AnalysisCommand {
    @Option(
            names = "--covariate",
            paramLabel = "C",
            order = 1,
            description = "The column that measures the climate (default: the time).")
    String covariate = "time";

    @Option(names = "--value", paramLabel = "X", order = 2, description = "The event (default: the last extreme).")
    @Nullable
    Double value;

    @Option(
            names = "--past",
            paramLabel = "X",
            order = 3,
            description = "The covariate, or the year, of the past (default: its first value).")
    @Nullable
    Double past;

    @Option(
            names = "--present",
            paramLabel = "X",
            order = 4,
            description = "That of the present (default: its last value).")
    @Nullable
    Double present;

    @Option(
            names = "--method",
            split = ",",
            paramLabel = "shift|scaling",
            hideParamSyntax = true,
            order = 5,
            description = "The model: shift suits temperatures, and scaling rain (default: both).")
    List<String> models = new ArrayList<>();

    @Mixin
    BlockOptions blocks = new BlockOptions();

    @Override
    Request request() {
        Request request = blocks.applyTo(Request.attribute(covariate)).withMethods(Given.words(models));
        request = value == null ? request : request.withValues(value);
        return Given.apply(Given.apply(request, past, Request::withPast), present, Request::withPresent);
    }
}

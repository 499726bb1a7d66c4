package io.evt.app.command;

import io.evt.analysis.Request;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "levels",
        description = {
            "Give the recommended return levels of any record, and the levels to design for.",
            "The intervals allow for the choice of threshold, for clustering and for the rate."
        },
        footer = {
            "  evt levels examples/data/portpirie.csv --value 4.6 --life 30",
            "  evt levels examples/data/seattle.csv --period 2,10"
        })
final class LevelsCommand extends AnalysisCommand {
    @Mixin
    PeriodOptions periods = new PeriodOptions();

    @Option(
            names = "--value",
            split = ",",
            paramLabel = "X",
            order = 4,
            description = "Values whose return periods, and chances within the design life, are wanted.")
    List<Double> values = new ArrayList<>();

    @Option(
            names = {"--life", "--design-life"},
            paramLabel = "YEARS",
            order = 5,
            description = "The design life (default: 50).")
    @Nullable
    Double life;

    @Mixin
    ThresholdOptions threshold = new ThresholdOptions();

    @Override
    Request request() {
        Request request = threshold.applyTo(periods.applyTo(Request.levels())).withValues(Given.numbers(values));
        return Given.apply(request, life, Request::withDesignLife);
    }
}

package io.evt.app.command;

import io.evt.analysis.Analyst;
import io.evt.analysis.Request;
import io.evt.core.series.Separation;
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
            "  evt levels examples/data/seattle.csv --period 2,10 --duration 1d,2d,5d",
            "  evt levels examples/data/portpirie.csv --history 4.7@1850"
        })
final class LevelsCommand extends AnalysisCommand {
    enum Aggregate {
        SUM,
        MEAN
    }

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

    @Option(
            names = "--duration",
            split = ",",
            paramLabel = "N|TIME",
            hideParamSyntax = true,
            order = 6,
            description = "The levels of moving windows, such as 1h,6h,24h or 7d.")
    List<String> durations = new ArrayList<>();

    @Option(
            names = "--aggregate",
            paramLabel = "sum|mean",
            order = 7,
            description = "What is taken of a window (default: its sum, or for the lower tail its mean).")
    @Nullable
    Aggregate aggregate;

    @Mixin
    RecordOptions record = new RecordOptions();

    @Mixin
    MethodOptions methods = new MethodOptions();

    @Option(
            names = "--run",
            paramLabel = "N|TIME",
            order = 13,
            description =
                    "Peaks are separate events if they are more than N steps, or a time such as 48h, apart (default: from the data).")
    @Nullable
    String run;

    @Override
    Analyst analyst() {
        return super.analyst().withCatalog(catalog());
    }

    @Override
    Request request() {
        Request request = threshold
                .applyTo(periods.applyTo(methods.applyTo(Request.levels())))
                .withValues(Given.numbers(values));
        request = record.applyTo(request)
                .withWindows(durations.stream().map(Separation::parse).toArray(Separation[]::new));
        request = Given.apply(request, aggregate, (plain, taken) -> plain.withWindowMeans(taken == Aggregate.MEAN));
        return Given.apply(Given.apply(request, run, Given::run), life, Request::withDesignLife);
    }
}

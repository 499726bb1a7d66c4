package io.evt.app.command;

import io.evt.analysis.Request;
import io.evt.app.report.LawsReport;
import io.evt.app.report.Provenance;
import io.evt.core.outcome.Analysis;
import io.evt.core.subject.SubjectSource;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "laws",
        description = {
            "Fit six laws to annual extremes by L-moments, side by side.",
            "A record of many values a year is first cut into years."
        },
        footer = "  evt fit laws examples/data/portpirie.csv")
final class LawsCommand extends PagedCommand {
    @Option(
            names = "--method",
            split = ",",
            paramLabel = "LAW",
            order = 1,
            description =
                    "Some of gumbel, gev, generalised-logistic, lognormal, pearson-3 and log-pearson-3 (default: all).")
    List<String> laws = new ArrayList<>();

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
            names = "--resamples",
            paramLabel = "N",
            order = 5,
            description = "Simulated samples behind the intervals and tests (default: 500).")
    @Nullable
    Integer resamples;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.html",
            order = 83,
            description = "Also write a report, with the L-moment ratio diagram.")
    @Nullable
    Path target;

    @Mixin
    BlockOptions blocks = new BlockOptions();

    @Mixin
    FloorOptions floor = new FloorOptions();

    @Override
    Request request() {
        checkTarget();
        Request request =
                periods.applyTo(Request.laws()).withMethods(Given.words(laws)).withValues(Given.numbers(values));
        return floor.applyTo(blocks.applyTo(Given.apply(request, resamples, Request::withResamples)));
    }

    @Override
    @Nullable
    Path target() {
        return target;
    }

    @Override
    Optional<String> hint() {
        return Optional.of("'evt levels' gives the recommended levels, with a level to design for."
                + (target == null ? " -o OUT.html draws the L-moment ratio diagram." : ""));
    }

    @Override
    void writePage(Analysis analysis, List<SubjectSource> series, Provenance provenance, PrintWriter out) {
        LawsReport.write(analysis, series, provenance, flags(), out);
    }
}

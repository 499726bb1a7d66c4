package io.evt.app.command;

import io.evt.analysis.Request;
import io.evt.analysis.study.NetworkTrial;
import io.evt.io.Dataset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "network",
        description = {
            "Score methods of return levels on your own gauges, in years that they were not given.",
            "Each site is fitted on random years, and scored on its others against the GEV by L-moments.",
            "Name the sites with --by, or with --each-column."
        },
        footer = "  evt study network examples/data/portpirie.csv --splits 50")
final class NetworkCommand extends BaseCommand {
    @Mixin
    InputOptions input = new InputOptions();

    @Mixin
    MethodOptions methods = new MethodOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Option(
            names = "--years",
            paramLabel = "N",
            order = 3,
            description = "The years that each site is fitted on (default: 25, or half of a short record).")
    @Nullable
    Integer years;

    @Option(
            names = "--splits",
            paramLabel = "N",
            order = 4,
            description = "How many times those years are drawn (default: 20).")
    int splits = 20;

    @Override
    int run() {
        Dataset sites = input.read(input.reader(Request.levels()), flags(), console());
        NetworkTrial trial =
                new NetworkTrial(List.of(Given.words(methods.ids)), methods.parameters, years, splits, seed);
        return output.write(watched(bar -> trial.run(sites.subjects(), this::catalog, bar)), flags(), console());
    }
}

package io.evt.app.command;

import io.evt.analysis.Request;
import io.evt.io.SeriesReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "r-largest",
        description = {
            "Fit the GEV to the r largest values of each block.",
            "Without --block, each row is a block, and its columns (all, or --column A,B,C) run from the largest down."
        },
        footer = "  evt fit r-largest examples/data/sp500.csv --prices --block year -r 3 --run 10")
final class LargestCommand extends AnalysisCommand {

    @Option(
            names = {"-r", "--r"},
            paramLabel = "R",
            order = 1,
            description = "How many values of each block (default: 3, or every column).")
    @Nullable
    Integer largest;

    @Option(
            names = "--run",
            paramLabel = "N|TIME",
            order = 12,
            description =
                    "With --block, values within N steps, or a time such as 3d, of a larger one are the same event (default: 0).")
    String run = "0";

    @Mixin
    ReturnOptions returns = new ReturnOptions();

    @Mixin
    BlockOptions blocks = new BlockOptions();

    @Override
    Request request() {
        return Given.apply(
                blocks.applyTo(returns.applyTo(Given.run(Request.rLargest(), run))), largest, Request::withLargest);
    }

    @Override
    SeriesReader reader(Request request) {
        SeriesReader reader = super.reader(request);
        return blocks.block == null ? reader.withWholeRows() : reader;
    }
}

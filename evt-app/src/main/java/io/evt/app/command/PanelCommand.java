package io.evt.app.command;

import io.evt.analysis.Request;
import io.evt.io.PanelReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command about several series together. */
abstract class PanelCommand extends AnalysisCommand {
    @Parameters(index = "1..*", paramLabel = "MORE", description = InputOptions.MORE_FILES)
    List<Path> more = new ArrayList<>();

    @Option(
            names = "--columns",
            split = ",",
            paramLabel = "A,B",
            hideParamSyntax = true,
            order = 20,
            description = "The series to study together, by column, key or file name (default: all).")
    List<String> names = new ArrayList<>();

    @Option(
            names = "--quantile",
            paramLabel = "Q",
            order = 11,
            description = "Each series' threshold as a quantile (default: 0.95, or lower in a short record).")
    @Nullable
    Double quantile;

    Request withQuantile(Request request) {
        return Given.apply(request, quantile, Request::withQuantile);
    }

    @Override
    final Optional<PanelReader.Joined> panel(Request request) {
        return Optional.of(input.join(input.reader(request), more, names, flags(), console()));
    }
}

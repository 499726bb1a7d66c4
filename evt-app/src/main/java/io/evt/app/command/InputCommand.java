package io.evt.app.command;

import io.evt.analysis.Analyst;
import io.evt.analysis.Request;
import io.evt.app.output.OutputFile;
import io.evt.core.outcome.Analysis;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;

/** A command that reads a file, and puts one request to what it holds. */
abstract class InputCommand extends BaseCommand {
    @Mixin
    InputOptions input = new InputOptions();

    /** Returns all that the options ask for. */
    abstract Request wholeRequest();

    /** Reads what a request needs. */
    abstract Reading read(Request request);

    /** Returns the analyst. A command that takes plugins gives it the catalog. */
    Analyst analyst() {
        return Analyst.withDefaults();
    }

    final Analysis analyse(Request request, Reading reading) {
        Analyst analyst = analyst();
        return watched(bar -> reading instanceof Reading.Together together
                ? analyst.withProgress(bar).run(request, together.joined().panel())
                : analyst.withProgress(bar)
                        .run(request, ((Reading.Separate) reading).dataset().subjects()));
    }

    /** Throws if a file could not be written, or is one of those that are read: the first, any more, and the weights. */
    final void checkOutput(Path target, List<Path> more, WeightOptions weights) {
        Stream.of(Stream.of(input.file), more.stream(), weights.file())
                .flatMap(paths -> paths)
                .forEach(path -> OutputFile.check(target, path));
    }
}

package io.evt.app.command;

import io.evt.app.analysis.Outcome;
import io.evt.app.output.Console;
import io.evt.app.output.CsvOutput;
import io.evt.app.output.Document;
import io.evt.app.output.JsonOutput;
import io.evt.app.output.TextOutput;
import io.evt.core.result.SettingException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The form of the output. */
final class OutputOptions {
    enum Format {
        TEXT,
        JSON,
        CSV
    }

    @Option(
            names = "--format",
            paramLabel = "text|json|csv",
            order = 80,
            description = "The form of the output (default: text).")
    Format format = Format.TEXT;

    @Option(
            names = "--details",
            order = 81,
            description = "Add the long tables: paths, diagnostic points and the like.")
    boolean details;

    @Option(
            names = "--table",
            paramLabel = "NAME",
            order = 82,
            description = "Print only this table, with its own columns.")
    @Nullable
    String table;

    boolean wantsDetails() {
        return details || table != null;
    }

    /** Writes the outcomes and their warnings, and returns the exit status. */
    int write(String command, String headline, List<Outcome> outcomes, Console console) {
        console.warn(outcomes);
        List<String> tables = outcomes.stream()
                .flatMap(outcome -> Stream.concat(
                        outcome.result().tables().keySet().stream(), outcome.result().details().keySet().stream()))
                .distinct()
                .toList();
        if (table != null && !tables.contains(table) && !outcomes.stream().allMatch(Outcome::failed)) {
            throw new SettingException(
                    "There is no table '%s'. The tables here are: %s.",
                    table, tables.isEmpty() ? "none" : String.join(", ", tables));
        }
        Document document = new Document(command, headline, outcomes, wantsDetails(), table);
        switch (format) {
            case TEXT -> TextOutput.write(document, console.out());
            case JSON -> JsonOutput.write(document, console.out());
            case CSV -> CsvOutput.write(document, console.out());
        }
        return outcomes.stream().anyMatch(Outcome::failed) ? Evt.FAILED : 0;
    }
}

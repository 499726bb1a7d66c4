package io.evt.app.command;

import io.evt.app.output.Console;
import io.evt.app.output.TextOutput;
import io.evt.core.outcome.Analysis;
import io.evt.io.ResultWriter;
import io.evt.io.format.Document;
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

    /** Writes an analysis and its warnings, and returns the exit status. */
    int write(Analysis analysis, Flags flags, Console console) {
        console.warn(analysis.outcomes(), flags);
        ResultWriter all = ResultWriter.withDefaults().withDetails(details).withWording(flags);
        ResultWriter writer = table == null ? all : all.withTable(table);
        switch (format) {
            case TEXT -> TextOutput.write(new Document(analysis, details, table, flags), console.out());
            case JSON -> writer.writeJson(analysis, console.out());
            case CSV -> writer.writeCsv(analysis, console.out());
        }
        return analysis.hasFailures() ? Evt.FAILED : 0;
    }
}

package io.evt.app.output;

import io.evt.analysis.wording.Figures;
import io.evt.core.outcome.Outcome;
import io.evt.core.result.Key;
import io.evt.core.result.Result;
import io.evt.core.result.Status;
import io.evt.io.format.Document;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A few aligned lines for each result, or one table when several methods are compared. */
public final class TextOutput {
    private static final int WIDTH = 100;

    private TextOutput() {}

    public static void write(Document document, PrintWriter out) {
        if (document.table() != null) {
            Grid.of(Document.stack(document.outcomes(), document.table(), true)).print(out);
            return;
        }
        Map<String, List<Outcome>> bySeries = document.outcomes().stream()
                .filter(outcome -> !outcome.failed())
                .collect(Collectors.groupingBy(Outcome::series, LinkedHashMap::new, Collectors.toList()));
        String separator = "";
        for (List<Outcome> outcomes : bySeries.values()) {
            Optional<Key<?>> headline = document.analysis().headline();
            if (outcomes.size() > 1 && !document.details() && headline.isPresent()) {
                out.print(separator + Grid.printable(outcomes.get(0).series()) + ": "
                        + document.analysis().name() + "\n");
                writeCompared(outcomes, headline.get(), out);
                separator = "\n";
                continue;
            }
            for (Outcome outcome : outcomes) {
                out.print(separator);
                writeOne(document, outcome, out);
                separator = "\n";
            }
        }
    }

    /** Writes the short tables that all the methods have, and last the headline. */
    private static void writeCompared(List<Outcome> outcomes, Key<?> headline, PrintWriter out) {
        for (String table : outcomes.get(0).result().tables().keySet()) {
            if (!table.equals(headline.name())
                    && outcomes.stream()
                            .allMatch(outcome -> outcome.result().table(table).isPresent())) {
                SideBySide.ofTables(outcomes, table).print(out);
                out.print("\n");
            }
        }
        (headline.isTable() ? SideBySide.ofTables(outcomes, headline.name()) : SideBySide.ofValues(outcomes, headline))
                .print(out);
    }

    private static void writeOne(Document document, Outcome outcome, PrintWriter out) {
        Result result = outcome.result();
        String status = result.status() == Status.OK ? "" : " (" + Result.spelling(result.status()) + ")";
        out.print(Grid.printable(outcome.series()) + ": " + outcome.method() + status + "\n");
        if (!result.values().isEmpty()) {
            Grid.ofValues(result).print(out);
        }
        document.tables(outcome).forEach((name, table) -> {
            out.print("\n  " + Headings.of(name) + "\n");
            Grid.of(table).print(out);
        });
        out.print("\n");
        if (!result.settings().isEmpty()) {
            paragraph("Settings: " + settings(result) + ".", out);
        }
        outcome.findings().forEach(finding -> paragraph(finding.text(), out));
    }

    /** Returns the settings of a result as one list. */
    private static String settings(Result result) {
        return result.settings().entrySet().stream()
                .map(setting -> Headings.of(setting.getKey()) + " " + Figures.cell(setting.getValue()))
                .collect(Collectors.joining(", "));
    }

    /** Writes text indented and wrapped. */
    public static void paragraph(String text, PrintWriter out) {
        StringBuilder line = new StringBuilder(" ");
        for (String word : Grid.printable(text).split(" ", -1)) {
            if (line.length() + word.length() >= WIDTH) {
                out.print(line + "\n");
                line = new StringBuilder("   ");
            }
            line.append(' ').append(word);
        }
        out.print(line + "\n");
    }
}

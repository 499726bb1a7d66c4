package io.evt.app.output;

import io.evt.app.analysis.Figures;
import io.evt.app.analysis.Outcome;
import io.evt.core.result.Estimate;
import io.evt.core.result.Result;
import io.evt.core.result.Status;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
            if (outcomes.size() > 1
                    && !document.details()
                    && !document.headline().isEmpty()) {
                out.print(separator + Grid.printable(outcomes.get(0).series()) + ": " + document.command() + "\n");
                for (String table : outcomes.get(0).result().tables().keySet()) {
                    if (!table.equals(document.headline())
                            && outcomes.stream()
                                    .allMatch(outcome ->
                                            outcome.result().table(table).isPresent())) {
                        comparison(outcomes, table).print(out);
                        out.print("\n");
                    }
                }
                comparison(outcomes, document.headline()).print(out);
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

    /** Returns one value, or one table, of several methods side by side. */
    public static Grid comparison(List<Outcome> outcomes, String headline) {
        if (outcomes.get(0).result().table(headline).isPresent()) {
            // Forecasts of different quantities must never stand side by side unlabelled.
            List<Outcome> labelled = outcomes.stream()
                    .map(outcome -> outcome.result()
                                    .settings()
                                    .getOrDefault("horizon", 1)
                                    .equals(1)
                            ? outcome
                            : outcome.renamed(outcome.method() + " ("
                                    + outcome.result().settings().get("quantity") + ")"))
                    .toList();
            return Grid.of(Document.stack(labelled, headline, false));
        }
        Map<String, Estimate> estimates = new LinkedHashMap<>();
        outcomes.forEach(
                outcome -> estimates.put(outcome.method(), outcome.result().value(headline)));
        return Grid.of("method", estimates, outcomes.get(0).result().settings().get("confidence"));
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
        outcome.readings().forEach(reading -> paragraph(reading.text(), out));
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

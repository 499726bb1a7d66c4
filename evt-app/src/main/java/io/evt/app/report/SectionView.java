package io.evt.app.report;

import io.evt.analysis.Section;
import io.evt.app.output.Grid;
import io.evt.core.outcome.Finding;
import io.evt.core.outcome.Outcome;
import io.evt.core.result.Key;
import io.evt.core.result.Remedy;
import io.evt.core.result.Result;
import io.evt.core.result.Table;
import io.evt.io.format.CsvOutput;
import io.evt.io.format.Json;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** One section as the page shows it, built up by the class that knows its subject. */
final class SectionView {
    private final String title;
    private final String id;
    private final Function<Remedy, String> wording;
    private final List<Finding> findings = new ArrayList<>();
    private final List<String> paragraphs = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<Map<String, Object>> tables = new ArrayList<>();
    private final List<Chart> charts = new ArrayList<>();

    /** Starts an empty section. Its number tells it from any whose title has the same letters. */
    SectionView(String title, int number, Function<Remedy, String> wording) {
        this.title = title;
        this.id = "section-" + number;
        this.wording = wording;
    }

    /** Starts with what every section of a report shows: why it is left out, or its findings, and the warnings of its other outcomes. */
    SectionView(String title, Section section, Function<Remedy, String> wording) {
        this.title = title;
        this.id = title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        this.wording = wording;
        section.leftOut()
                .map(reason -> reason.message(wording))
                .ifPresent(reason -> say("Left out: " + Character.toLowerCase(reason.charAt(0)) + reason.substring(1)));
        section.lead().ifPresent(lead -> {
            findings.addAll(lead.findings());
            findings.forEach(finding -> say(finding.text()));
            lead.failure().ifPresent(cause -> say("Left out: " + cause.message(wording)));
        });
        Stream.concat(section.compared().stream(), section.supporting().stream())
                .filter(outcome -> !section.lead().equals(Optional.of(outcome)))
                .forEach(this::note);
    }

    void note(Outcome outcome) {
        outcome.failure()
                .map(cause -> Stream.of("No result. " + cause.message(wording)))
                .orElseGet(() -> outcome.result().notices().stream().map(notice -> notice.message(wording)))
                .forEach(message -> notes.add(outcome.method() + ": " + message));
    }

    /** Returns the result of an outcome, unless there is none or it failed. */
    static Optional<Result> usable(Optional<Outcome> outcome) {
        return outcome.filter(present -> !present.failed()).map(Outcome::result);
    }

    /** Returns the outcomes that did not fail. */
    static List<Outcome> usable(List<Outcome> outcomes) {
        return outcomes.stream().filter(outcome -> !outcome.failed()).toList();
    }

    void say(String paragraph) {
        paragraphs.add(paragraph);
    }

    /** Adds a table, with all its digits for a reader who saves it. */
    void table(String caption, Grid grid, Table exact) {
        table(caption, grid);
        StringWriter csv = new StringWriter();
        CsvOutput.write(exact, new PrintWriter(csv));
        tables.get(tables.size() - 1).put("csv", csv.toString());
    }

    void table(String caption, Grid grid) {
        List<Map<String, Object>> rows = grid.rows().stream()
                .skip(1)
                .map(row -> Json.object("cells", row))
                .toList();
        tables.add(Json.object("caption", caption, "header", grid.rows().get(0), "rows", rows));
    }

    void chart(Chart chart) {
        charts.add(chart);
    }

    /** Adds the chart of a table of a result, if it has that table with rows to draw. */
    void chart(Result result, Key<Table> key, Function<Table, Chart> chart) {
        result.find(key).filter(table -> table.rows().size() > 1).map(chart).ifPresent(charts::add);
    }

    /** Returns the anchor of the section in the page. */
    String id() {
        return id;
    }

    List<Finding> findings() {
        return findings;
    }

    Map<String, Object> view() {
        return Json.object(
                "id",
                id(),
                "title",
                title,
                "paragraphs",
                paragraphs,
                "tables",
                tables,
                "charts",
                charts.stream().map(Chart::view).toList(),
                "notes",
                List.copyOf(notes),
                "hasNotes",
                !notes.isEmpty());
    }
}

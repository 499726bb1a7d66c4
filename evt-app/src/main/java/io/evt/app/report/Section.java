package io.evt.app.report;

import io.evt.app.analysis.Outcome;
import io.evt.app.analysis.Reading;
import io.evt.app.output.Grid;
import io.evt.app.output.Json;
import io.evt.core.result.Result;
import io.evt.core.result.Table;
import io.evt.core.result.Warning;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One part of the report, built up by the class that knows its subject. */
final class Section {
    private final String title;
    private final List<Reading> findings = new ArrayList<>();
    private final List<String> paragraphs = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<Map<String, Object>> tables = new ArrayList<>();
    private final List<Chart> charts = new ArrayList<>();
    private final List<Outcome> leading = new ArrayList<>();
    private final List<Outcome> outcomes = new ArrayList<>();

    Section(String title) {
        this.title = title;
    }

    /** Returns a section that only says why it does not apply. */
    static Section leftOut(String title, String reason) {
        Section section = new Section(title);
        section.say("Left out: " + reason);
        return section;
    }

    /** Records the outcome on which the section rests. Its readings and warnings go on the first screen. */
    Optional<Result> lead(Outcome outcome) {
        leading.add(outcome);
        outcomes.add(outcome);
        findings.addAll(outcome.readings());
        outcome.readings().forEach(reading -> say(reading.text()));
        if (outcome.failed()) {
            say("Left out: " + outcome.cause());
        }
        return outcome.failed() ? Optional.empty() : Optional.of(outcome.result());
    }

    /** Records an outcome that is shown for comparison. Its failure or warnings become notes of this section. */
    Optional<Result> use(Outcome outcome) {
        if (!outcomes.contains(outcome)) {
            outcomes.add(outcome);
            Stream<String> messages = outcome.failed()
                    ? Stream.of("No result. " + outcome.cause())
                    : outcome.result().warnings().stream().map(Warning::message);
            messages.forEach(message -> notes.add(outcome.method() + ": " + message));
        }
        return outcome.failed() ? Optional.empty() : Optional.of(outcome.result());
    }

    /** Records several, and returns those that did not fail. */
    List<Outcome> useAll(List<Outcome> compared) {
        return compared.stream().filter(outcome -> use(outcome).isPresent()).toList();
    }

    void say(String paragraph) {
        paragraphs.add(paragraph);
    }

    void table(String caption, Grid grid) {
        List<Map<String, Object>> rows = grid.rows().stream()
                .skip(1)
                .map(row -> Json.object("cells", row))
                .toList();
        tables.add(Json.object("caption", caption, "header", grid.rows().get(0), "rows", rows));
    }

    /** Adds a table of a result, if it has it. */
    void table(String caption, Result result, String name) {
        result.table(name).ifPresent(table -> table(caption, Grid.of(table)));
    }

    void chart(Chart chart) {
        charts.add(chart);
    }

    /** Adds the chart of a table of a result, if it has that table, the table has rows, and the function gives a chart. */
    void chart(Result result, String name, Function<Table, @Nullable Chart> chart) {
        result.table(name).filter(table -> table.rows().size() > 1).map(chart).ifPresent(charts::add);
    }

    /** Returns the anchor of the section in the page. */
    String id() {
        return title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    }

    List<Reading> findings() {
        return findings;
    }

    List<Outcome> leading() {
        return leading;
    }

    List<Outcome> outcomes() {
        return outcomes;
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
                notes,
                "hasNotes",
                !notes.isEmpty());
    }
}

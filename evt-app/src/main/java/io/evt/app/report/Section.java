package io.evt.app.report;

import io.evt.app.analysis.Outcome;
import io.evt.app.output.Grid;
import io.evt.app.output.Json;
import io.evt.core.result.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** One part of the report, built up by the class that knows its subject. */
final class Section {
    private final String title;
    private final List<String> findings = new ArrayList<>();
    private final List<String> paragraphs = new ArrayList<>();
    private final List<Map<String, Object>> tables = new ArrayList<>();
    private final List<Chart> charts = new ArrayList<>();
    private final List<Outcome> outcomes = new ArrayList<>();

    Section(String title) {
        this.title = title;
    }

    /** Records an outcome, and returns its result unless it failed, in which case the section says why. */
    Optional<Result> use(Outcome outcome) {
        outcomes.add(outcome);
        if (outcome.failed()) {
            paragraphs.add("No result from " + outcome.method() + ": " + outcome.cause());
        }
        return outcome.failed() ? Optional.empty() : Optional.of(outcome.result());
    }

    /** Puts the readings of an outcome on the first screen. */
    void headline(Outcome outcome) {
        findings.addAll(outcome.readings());
        paragraphs.addAll(outcome.readings());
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

    void chart(Chart chart) {
        charts.add(chart);
    }

    List<String> findings() {
        return findings;
    }

    List<Outcome> outcomes() {
        return outcomes;
    }

    Map<String, Object> view() {
        return Json.object(
                "id",
                title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-"),
                "title",
                title,
                "paragraphs",
                paragraphs,
                "tables",
                tables,
                "charts",
                charts.stream().map(Chart::view).toList());
    }
}

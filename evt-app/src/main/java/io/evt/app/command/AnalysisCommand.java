package io.evt.app.command;

import io.evt.analysis.Request;
import io.evt.core.outcome.Analysis;
import io.evt.core.outcome.Input;
import io.evt.core.outcome.Outcome;
import io.evt.core.result.Estimate;
import io.evt.core.result.Keys;
import io.evt.io.Dataset;
import io.evt.io.PanelReader;
import io.evt.io.SeriesReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that reads a file, puts one request to each of its series and prints the outcomes. */
abstract class AnalysisCommand extends InputCommand {
    static final String RECOMMENDED_LEVELS =
            "These levels rest on this one model. 'evt levels' gives the recommended ones, with a level to design for.";

    @Mixin
    OutputOptions output = new OutputOptions();

    @Option(
            names = "--confidence",
            paramLabel = "P",
            order = 79,
            description = "The confidence level of intervals (default: 0.95).")
    double confidence = Estimate.DEFAULT_CONFIDENCE;

    /** Returns what the command's own options ask for. */
    abstract Request request();

    SeriesReader reader(Request request) {
        return input.reader(request);
    }

    /** Returns whether the long tables are computed. */
    boolean needsDetails() {
        return output.wantsDetails();
    }

    /** Returns a last note for the reader of a result. */
    Optional<String> hint() {
        return Optional.empty();
    }

    /** Returns the series that the request is about, if they are studied together. */
    Optional<PanelReader.Joined> panel(Request request) {
        return Optional.empty();
    }

    /** Writes any files that were asked for. */
    void save(Analysis analysis) {}

    /** Writes those that need the series too. */
    void save(Analysis analysis, Dataset dataset) {
        save(analysis);
    }

    @Override
    final Request wholeRequest() {
        Request request = request().withConfidence(confidence).withSeed(seed).withDetails(needsDetails());
        analyst().check(request, input.orientation());
        return request;
    }

    @Override
    final Reading read(Request request) {
        return panel(request)
                .<Reading>map(Reading.Together::new)
                .orElseGet(() -> new Reading.Separate(input.read(reader(request), flags(), console())));
    }

    @Override
    final int run() {
        Request request = wholeRequest();
        Reading reading = read(request);
        Analysis analysis = analyse(request, reading);
        if (!(reading instanceof Reading.Separate separate)) {
            int status = output.write(analysis, flags(), console());
            save(analysis);
            return status;
        }
        Dataset dataset = separate.dataset();
        if (dataset.subjects().size() > 1) {
            console().note("Read " + describe(analysis.outcomes()) + ".");
        }
        int status = output.write(analysis, flags(), console());
        save(analysis, dataset);
        if (analysis.outcomes().stream()
                .anyMatch(outcome -> outcome.result().find(Keys.RETURN_LEVELS).isPresent())) {
            console().out().flush();
            hint().ifPresent(hint -> console().note("note: " + hint));
        }
        return status;
    }

    /** Returns what was read for many series, in one line. */
    private static String describe(List<Outcome> outcomes) {
        Map<String, Optional<Input>> bySeries = new LinkedHashMap<>();
        outcomes.forEach(outcome -> bySeries.put(outcome.series(), outcome.input()));
        List<Input> inputs =
                bySeries.values().stream().flatMap(Optional::stream).toList();
        List<String> dates = inputs.stream()
                .flatMap(read -> read.span().stream())
                .flatMap(span -> Stream.of(span.from(), span.to()))
                .sorted()
                .toList();
        return bySeries.size() + " series, " + outcomes.get(0).series() + " to "
                + outcomes.get(outcomes.size() - 1).series() + ": "
                + inputs.stream().mapToLong(Input::size).sum() + " values, "
                + (dates.isEmpty() ? "no dates" : dates.get(0) + " to " + dates.get(dates.size() - 1)) + ", "
                + inputs.stream().mapToLong(Input::missing).sum() + " missing";
    }
}

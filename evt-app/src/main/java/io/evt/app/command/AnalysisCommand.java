package io.evt.app.command;

import io.evt.analysis.Request;
import io.evt.core.outcome.Analysis;
import io.evt.core.result.Estimate;
import io.evt.core.subject.SubjectSource;
import io.evt.io.PanelReader;
import io.evt.io.SeriesReader;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleConsumer;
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
            order = 9,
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

    /** Returns whether files were asked for, which need the whole analysis at once. */
    boolean saves() {
        return false;
    }

    /** Writes those files. */
    void save(Analysis analysis, Reading reading) {}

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
        List<SubjectSource> series = reading instanceof Reading.Separate separate
                ? separate.dataset().subjects()
                : List.of();
        Analysis whole = saves() || series.size() <= 1 ? analyse(request, reading) : null;
        Batches batches = new Batches(
                whole == null ? inBatches(request, series) : List.of(whole).iterator(),
                series.size(),
                console(),
                flags());
        int status = output.writeAll(batches, flags(), console());
        if (whole != null) {
            save(whole, reading);
        }
        if (batches.hasLevels() && !series.isEmpty()) {
            console().out().flush();
            hint().ifPresent(hint -> console().note("note: " + hint));
        }
        return status;
    }

    /** The bar is wiped after each batch, so that it does not get among the output. */
    private Iterator<Analysis> inBatches(Request request, List<SubjectSource> series) {
        AtomicReference<DoubleConsumer> shown = new AtomicReference<>(share -> {});
        Iterator<Analysis> batches = analyst()
                .withProgress(share -> Objects.requireNonNull(shown.get()).accept(share))
                .runInBatches(request, series);
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return batches.hasNext();
            }

            @Override
            public Analysis next() {
                console().out().flush();
                return watched(bar -> {
                    shown.set(bar);
                    return batches.next();
                });
            }
        };
    }
}

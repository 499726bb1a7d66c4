package io.evt.app.report;

import io.evt.app.analysis.Defaults;
import io.evt.app.analysis.Outcome;
import io.evt.app.analysis.Task;
import io.evt.app.input.Subject;
import io.evt.core.resampling.Parallel;
import io.evt.spi.Catalog;
import io.evt.spi.Settings;
import io.evt.spi.Target;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** The analyses of one series, arranged in sections. */
public final class Report {
    private static final int MIN_VALUES = 20;

    private final Subject subject;
    private final List<Section> sections;

    /** What to analyse, and with what. */
    public record Request(Subject subject, Catalog catalog, Settings settings, double[] levels) {

        /** Runs every method of a target, the default one first. */
        List<Outcome> runAll(Target target, Function<Catalog.Entry, Task> task) {
            String first = Defaults.method(target, subject.orientation());
            List<Catalog.Entry> entries = catalog.entries(target).stream()
                    .sorted(Comparator.comparing(entry -> !entry.method().id().equals(first)))
                    .toList();
            return Parallel.map(entries.size(), i -> task.apply(entries.get(i)).run(subject));
        }
    }

    private Report(Subject subject, List<Section> sections) {
        this.subject = subject;
        this.sections = sections;
    }

    public static Report of(Request request) {
        request.subject().series().require(MIN_VALUES, "A report");
        List<Function<Request, Section>> parts =
                List.of(SeriesSection::of, ClusteringSection::of, TailSection::of, RiskSection::of);
        return new Report(
                request.subject(), Parallel.map(parts.size(), i -> parts.get(i).apply(request)));
    }

    /** Returns the answers of the first screen. */
    public List<String> findings() {
        return sections.stream().flatMap(section -> section.findings().stream()).toList();
    }

    public List<Outcome> outcomes() {
        return sections.stream().flatMap(section -> section.outcomes().stream()).toList();
    }

    Subject subject() {
        return subject;
    }

    List<Section> sections() {
        return sections;
    }
}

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
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The analyses that suit one series, arranged in sections. */
public final class Report {
    private static final int MIN_VALUES = 20;

    private final Subject subject;
    private final List<Section> sections;

    /** What to analyse, and with what. */
    public record Request(Subject subject, Catalog catalog, Settings settings, double[] levels, double[] periods) {

        /** Returns whether there is about one value a year, so that each is taken as that year's extreme. */
        boolean isAnnual() {
            return !isFinancial()
                    && subject.series().size()
                            < 1.25 * subject.series().observedYears().orElse(0);
        }

        boolean isFinancial() {
            return subject.orientation().isFinancial();
        }

        /** Returns the methods of a target, the default one first. */
        List<Catalog.Entry> methods(Target target) {
            String first = Defaults.method(target, subject.orientation());
            return catalog.entries(target).stream()
                    .sorted(Comparator.comparing(entry -> !entry.method().id().equals(first)))
                    .toList();
        }

        /** Runs every method of a target on the last values of the series. */
        List<Outcome> runAll(Target target, int last, Function<Catalog.Entry, Task> task) {
            List<Catalog.Entry> entries = methods(target);
            return Parallel.map(entries.size(), i -> task.apply(entries.get(i)).run(subject.last(last)));
        }

        List<Outcome> estimateAll(Target target) {
            return runAll(target, Integer.MAX_VALUE, entry -> Task.estimate(entry, settings));
        }
    }

    private Report(Subject subject, List<Section> sections) {
        this.subject = subject;
        this.sections = sections;
    }

    public static Report of(Request request) {
        request.subject().series().require(request.isAnnual() ? MIN_VALUES / 2 : MIN_VALUES, "A report");
        List<Function<Request, Section>> parts = List.of(
                SeriesSection::of,
                TailSection::of,
                ClusteringSection::of,
                FitSection::of,
                RiskSection::of,
                EpisodeSection::of,
                BacktestSection::of);
        return new Report(
                request.subject(), Parallel.map(parts.size(), i -> parts.get(i).apply(request)));
    }

    /** Returns the answers of the first screen. */
    public List<String> findings() {
        return sections.stream().flatMap(section -> section.findings().stream()).toList();
    }

    /** Returns the outcomes on which the findings rest, and any method that broke. */
    public List<Outcome> leading() {
        Stream<Outcome> broken = outcomes().stream()
                .filter(outcome -> outcome.failed()
                        && outcome.result().warnings().stream()
                                .anyMatch(warning -> Set.of("method-error", "undefined-estimate")
                                        .contains(warning.code())));
        return Stream.concat(sections.stream().flatMap(section -> section.leading().stream()), broken)
                .distinct()
                .toList();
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

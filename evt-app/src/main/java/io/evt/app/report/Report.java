package io.evt.app.report;

import io.evt.app.analysis.Defaults;
import io.evt.app.analysis.Outcome;
import io.evt.app.analysis.Reading;
import io.evt.app.input.Subject;
import io.evt.core.resampling.Parallel;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The analyses that suit one series, arranged in sections. */
public final class Report {
    private static final int FEWEST_YEARS = 10;

    private final Subject subject;
    private final List<Section> sections;

    private Report(Subject subject, List<Section> sections) {
        this.subject = subject;
        this.sections = sections;
    }

    public static Report of(Request request) {
        request.subject().series().require(request.isAnnual() ? FEWEST_YEARS : Defaults.FEWEST_VALUES, "A report");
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
    public List<Reading> findings() {
        return sections.stream()
                .flatMap(section -> section.findings().stream())
                .sorted(Comparator.comparing(Reading::topic))
                .toList();
    }

    /** Returns the outcomes on which the findings rest, and any method that broke. */
    public List<Outcome> leading() {
        Stream<Outcome> broken = sections.stream()
                .flatMap(section -> section.outcomes().stream())
                .filter(Outcome::broke);
        return Stream.concat(sections.stream().flatMap(section -> section.leading().stream()), broken)
                .distinct()
                .toList();
    }

    Subject subject() {
        return subject;
    }

    List<Section> sections() {
        return sections;
    }
}

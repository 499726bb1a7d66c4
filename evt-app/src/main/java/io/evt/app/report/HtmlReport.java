package io.evt.app.report;

import io.evt.analysis.Report;
import io.evt.analysis.wording.Wording;
import io.evt.core.outcome.Analysis;
import io.evt.core.outcome.Finding;
import io.evt.core.result.Notice;
import io.evt.core.result.Remedy;
import io.evt.core.subject.Orientation;
import io.evt.core.subject.Subject;
import io.evt.core.subject.Units;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes a report as one {@link Page}. */
public final class HtmlReport {
    private HtmlReport() {}

    public static void write(Report report, Provenance provenance, Function<Remedy, String> wording, PrintWriter out) {
        Analysis summary = report.summary();
        List<Notice> doubts = report.subject().notices();
        List<String> cautions = summary.notices().stream()
                .filter(notice -> !doubts.contains(notice))
                .map(notice -> notice.message(wording))
                .distinct()
                .toList();
        List<SectionView> sections = Stream.<BiFunction<Report, Function<Remedy, String>, SectionView>>of(
                        SeriesSection::of,
                        TailSection::of,
                        ClusteringSection::of,
                        FitSection::of,
                        RiskSection::of,
                        EpisodeSection::of,
                        BacktestSection::of)
                .map(layout -> layout.apply(report, wording))
                .toList();
        new Page(
                        "Extremes of",
                        Wording.capitalised(report.subject().toString()),
                        doubts.stream().map(doubt -> doubt.message(wording)).toList(),
                        summary.findings().stream()
                                .map(finding -> headline(finding, sections))
                                .toList(),
                        "Ranges in brackets are 95% intervals. " + aboutUnits(report.subject()),
                        Stream.concat(
                                        cautions.stream(),
                                        Stream.of(
                                                "The intervals cover the chance in a limited record, not a wrong model or a future unlike the past."))
                                .toList(),
                        sections)
                .write(provenance, out);
    }

    private static Page.Headline headline(Finding finding, List<SectionView> sections) {
        SectionView source = sections.stream()
                .filter(section -> section.findings().contains(finding))
                .findFirst()
                .orElseThrow();
        return new Page.Headline(finding.topic().label(), finding.text(), source);
    }

    private static String aboutUnits(Subject subject) {
        if (subject.orientation().kind() == Orientation.Kind.LOG_RETURNS) {
            return "Percentages are log returns, so a loss of 10% is a fall in price of 9.5%.";
        }
        return subject.units().kind() == Units.Kind.UNKNOWN ? "The file does not name its unit; --units adds it." : "";
    }
}

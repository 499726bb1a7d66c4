package io.evt.app.report;

import com.samskivert.mustache.Mustache;
import io.evt.analysis.Report;
import io.evt.analysis.wording.Wording;
import io.evt.core.outcome.Analysis;
import io.evt.core.outcome.Finding;
import io.evt.core.result.Notice;
import io.evt.core.result.Remedy;
import io.evt.core.subject.Orientation;
import io.evt.core.subject.Subject;
import io.evt.core.subject.Units;
import io.evt.io.format.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes a report as one HTML file, with its style, scripts and data inside it. The template escapes all text. */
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
        Map<String, Object> page = Json.object(
                "file",
                provenance.fileName(),
                "command",
                provenance.command(),
                "seed",
                provenance.seed(),
                "checksum",
                provenance.checksum(),
                "subject",
                Wording.capitalised(report.subject().toString()),
                "doubts",
                doubts.stream().map(doubt -> doubt.message(wording)).toList(),
                "findings",
                summary.findings().stream()
                        .map(finding -> view(finding, sections))
                        .toList(),
                "units",
                aboutUnits(report.subject()),
                "cautions",
                cautions,
                "sections",
                sections.stream().map(SectionView::view).toList(),
                "version",
                provenance.version(),
                "style",
                resource("report.css"),
                "library",
                resource("echarts.min.js"),
                "script",
                resource("report.js"));
        Mustache.compiler().compile(resource("report.html")).execute(page, out);
    }

    private static Map<String, Object> view(Finding finding, List<SectionView> sections) {
        SectionView source = sections.stream()
                .filter(section -> section.findings().contains(finding))
                .findFirst()
                .orElseThrow();
        return Json.object("topic", finding.topic().label(), "text", finding.text(), "section", source.id());
    }

    private static String aboutUnits(Subject subject) {
        if (subject.orientation().kind() == Orientation.Kind.LOG_RETURNS) {
            return "Percentages are log returns, so a loss of 10% is a fall in price of 9.5%.";
        }
        return subject.units().kind() == Units.Kind.UNKNOWN ? "The file does not name its unit; --units adds it." : "";
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package io.evt.app.report;

import com.samskivert.mustache.Mustache;
import io.evt.app.analysis.Reading;
import io.evt.app.analysis.Wording;
import io.evt.app.input.Orientation;
import io.evt.app.input.Subject;
import io.evt.app.input.Units;
import io.evt.app.output.Json;
import io.evt.core.result.Warning;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes a report as one HTML file, with its style, scripts and data inside it. The template escapes all text. */
public final class HtmlReport {
    private HtmlReport() {}

    public static void write(Report report, Provenance provenance, PrintWriter out) {
        List<Warning> doubts = report.subject().warnings();
        List<String> cautions = report.leading().stream()
                .flatMap(outcome -> outcome.result().warnings().stream())
                .filter(warning -> !doubts.contains(warning))
                .map(Warning::message)
                .distinct()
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
                Wording.capitalised(report.subject().describe()),
                "doubts",
                doubts.stream().map(Warning::message).toList(),
                "findings",
                report.findings().stream().map(finding -> view(finding, report)).toList(),
                "units",
                aboutUnits(report.subject()),
                "cautions",
                cautions,
                "sections",
                report.sections().stream().map(Section::view).toList(),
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

    private static Map<String, Object> view(Reading finding, Report report) {
        Section source = report.sections().stream()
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

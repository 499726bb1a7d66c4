package io.evt.app.report;

import com.samskivert.mustache.Mustache;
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
        List<String> cautions = report.leading().stream()
                .flatMap(outcome -> outcome.result().warnings().stream())
                .map(Warning::message)
                .distinct()
                .toList();
        Map<String, Object> page = Json.object(
                "file", provenance.fileName(),
                "command", provenance.command(),
                "seed", provenance.seed(),
                "checksum", provenance.checksum(),
                "subject", report.subject().describe(),
                "findings", report.findings(),
                "cautions", cautions,
                "hasCautions", !cautions.isEmpty(),
                "sections", report.sections().stream().map(Section::view).toList(),
                "version", provenance.version(),
                "style", resource("report.css"),
                "library", resource("echarts.min.js"),
                "script", resource("report.js"));
        Mustache.compiler().compile(resource("report.html")).execute(page, out);
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

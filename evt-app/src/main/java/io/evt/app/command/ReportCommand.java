package io.evt.app.command;

import io.evt.analysis.Analyst;
import io.evt.analysis.Report;
import io.evt.analysis.Request;
import io.evt.app.output.Grid;
import io.evt.app.output.OutputFile;
import io.evt.app.output.TextOutput;
import io.evt.app.report.HtmlReport;
import io.evt.app.report.JointReport;
import io.evt.app.report.Provenance;
import io.evt.core.outcome.Analysis;
import io.evt.core.outcome.Finding;
import io.evt.core.subject.Subject;
import io.evt.io.Dataset;
import io.evt.io.SeriesReader;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = {
            "Run the whole analysis: a summary here, and one HTML file that opens offline.",
            "A --method of the tail, of theta or of the VaR leads its section in place of auto."
        },
        footer = {
            "  evt report examples/data/sp500.csv --prices -o sp500-report.html",
            "  evt report examples/data/indices.csv --prices --each-column"
        })
final class ReportCommand extends InputCommand {

    @Parameters(index = "1..*", paramLabel = "MORE", description = InputOptions.MORE_FILES)
    List<Path> more = new ArrayList<>();

    @Option(
            names = "--columns",
            split = ",",
            paramLabel = "A,B",
            hideParamSyntax = true,
            order = 20,
            description = "The series to study together, by column, key or file name.")
    List<String> names = new ArrayList<>();

    @Mixin
    WeightOptions weights = new WeightOptions();

    @Option(
            names = "--given",
            paramLabel = "A",
            order = 9,
            description = "Of several series, the one whose extremes make the stress table (default: the first).")
    @Nullable
    String given;

    @Mixin
    MethodOptions methods = new MethodOptions();

    @Mixin
    ThresholdOptions threshold = new ThresholdOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.html",
            order = 83,
            description = "The report (default: the file's name with -report.html, in the current folder).")
    @Nullable
    Path target;

    @Mixin
    RecordOptions record = new RecordOptions();

    @Mixin
    LevelOptions levels = new LevelOptions();

    @Mixin
    PeriodOptions periods = new PeriodOptions();

    @Option(
            names = "--format",
            paramLabel = "text|json|csv",
            order = 80,
            description = "The form of the summary (default: text).")
    OutputOptions.Format format = OutputOptions.Format.TEXT;

    /** A report that was made: its first screen, and what writes its page. */
    record Made(Analysis summary, List<Finding> findings, Consumer<PrintWriter> page) {}

    @Override
    Request wholeRequest() {
        Request request = periods.applyTo(levels.applyTo(threshold.applyTo(
                        record.applyTo(methods.applyTo(Request.report().withChartsOnly())))))
                .withSeed(seed);
        analyst().check(request, input.orientation());
        return Given.apply(weights.applyTo(request), given, Request::withGiven);
    }

    @Override
    Analyst analyst() {
        return super.analyst().withCatalog(catalog());
    }

    @Override
    Reading read(Request request) {
        SeriesReader reader = input.reader(request).withChecksum();
        boolean several = input.eachColumn
                || input.by != null
                || !names.isEmpty()
                || !more.isEmpty()
                || weights.given != null
                || given != null;
        return several
                ? new Reading.Together(input.join(
                        reader,
                        more,
                        names.isEmpty() ? List.copyOf(weights.weights().keySet()) : names,
                        flags(),
                        console()))
                : new Reading.Separate(input.read(reader, flags(), console()));
    }

    @Override
    int run() {
        if (Evt.hosting(spec).isPresent()) {
            return summarise(make());
        }
        Path file = target != null
                ? target
                : Path.of(input.fileName().replaceFirst("(\\.\\w+)?(\\.gz)?$", "") + "-report.html");
        checkOutput(file, more, weights);
        Made made = make();
        OutputFile.write(file, made.page());
        int status = summarise(made);
        if (format == OutputOptions.Format.TEXT) {
            console().out().print("\nReport: " + Grid.printable(file.toString()) + "\n");
        }
        return status;
    }

    Made make() {
        Request request = wholeRequest();
        Reading reading = read(request);
        return reading instanceof Reading.Together together
                ? ofSeveral(request, together)
                : ofOne(request, ((Reading.Separate) reading).dataset());
    }

    private Made ofSeveral(Request request, Reading.Together reading) {
        Analysis analysis = analyse(request, reading);
        Provenance provenance = provenance(
                input.fileName() + (more.isEmpty() ? "" : " and " + more.size() + " more"),
                String.join(", ", reading.joined().checksums()));
        return new Made(
                analysis,
                JointReport.leading(analysis).stream()
                        .flatMap(outcome -> outcome.findings().stream())
                        .toList(),
                out -> JointReport.write(analysis, reading.joined(), provenance, flags(), out));
    }

    private Made ofOne(Request request, Dataset dataset) {
        Subject subject = dataset.subject();

        Analyst analyst = analyst();
        Report report = watched(bar -> analyst.withProgress(bar).report(request, subject));
        // A method that is only shown for comparison may not suit the data; that is no failure of the report.
        Analysis summary = report.summary();
        return new Made(
                summary,
                HtmlReport.answersFirst(summary.findings()),
                out -> HtmlReport.write(report, provenance(input, dataset), flags(), out));
    }

    private int summarise(Made made) {
        Analysis summary = made.summary();
        if (format != OutputOptions.Format.TEXT) {
            OutputOptions output = new OutputOptions();
            output.format = format;
            return output.write(summary, flags(), console());
        }
        console().warn(summary.outcomes(), flags());
        made.findings()
                .forEach(finding ->
                        TextOutput.paragraph(finding.text(), console().out()));
        return summary.hasFailures() ? Evt.FAILED : 0;
    }
}

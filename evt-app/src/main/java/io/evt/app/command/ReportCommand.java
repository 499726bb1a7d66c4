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
import io.evt.io.PanelReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Run the whole analysis: a summary here, and one HTML file that opens offline.",
        footer = {
            "  evt report examples/data/sp500.csv --prices -o sp500-report.html",
            "  evt report examples/data/indices.csv --prices --each-column"
        })
final class ReportCommand extends BaseCommand {
    @Mixin
    InputOptions input = new InputOptions();

    @Parameters(index = "1..*", paramLabel = "MORE", description = InputOptions.MORE_FILES)
    List<Path> more = new ArrayList<>();

    @Option(
            names = "--columns",
            split = ",",
            paramLabel = "A,B",
            order = 19,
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
    ThresholdOptions threshold = new ThresholdOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.html",
            order = 1,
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

    @Override
    int run() {

        Path file = target != null
                ? target
                : Path.of(input.fileName().replaceFirst("(\\.\\w+)?(\\.gz)?$", "") + "-report.html");
        OutputFile.check(file, input.file);
        Request request = periods.applyTo(levels.applyTo(threshold.applyTo(record.applyTo(Request.report()))))
                .withSeed(seed);
        Analyst.withDefaults().check(request, input.orientation());
        boolean several = input.eachColumn
                || input.by != null
                || !names.isEmpty()
                || !more.isEmpty()
                || weights.given != null
                || given != null;
        return several
                ? ofSeveral(Given.apply(weights.applyTo(request), given, Request::withGiven), file)
                : ofOne(request, file);
    }

    private int ofSeveral(Request request, Path file) {
        more.forEach(path -> OutputFile.check(file, path));
        List<String> chosen = names.isEmpty() ? List.copyOf(weights.weights().keySet()) : names;
        PanelReader.Joined joined = input.join(input.reader(request).withChecksum(), more, chosen, flags(), console());
        Analyst analyst = Analyst.withDefaults().withCatalog(catalog());
        Analysis analysis = watched(bar -> analyst.withProgress(bar).run(request, joined.panel()));
        Provenance provenance = provenance(
                input.fileName() + (more.isEmpty() ? "" : " and " + more.size() + " more"),
                String.join(", ", joined.checksums()));
        OutputFile.write(file, out -> JointReport.write(analysis, joined, provenance, flags(), out));
        return summarise(
                analysis,
                JointReport.leading(analysis).stream()
                        .flatMap(outcome -> outcome.findings().stream())
                        .toList(),
                file);
    }

    private int ofOne(Request request, Path file) {

        Dataset dataset = input.read(input.reader(request).withChecksum(), flags(), console());
        Subject subject = dataset.subject();
        console().note("Read " + subject + ".");

        if (subject.orientation().isFinancial() ? !periods.given.isEmpty() : !levels.given.isEmpty()) {
            console()
                    .note(
                            subject.orientation().isFinancial()
                                    ? "note: --period is not used, since a report of returns has no return levels; 'evt fit gpd' gives them."
                                    : "note: --level is not used, since only a report of returns has a VaR; 'evt risk' gives one.");
        }
        Analyst analyst = Analyst.withDefaults().withCatalog(catalog());
        Report report = watched(bar -> analyst.withProgress(bar).report(request, subject));

        OutputFile.write(file, out -> HtmlReport.write(report, provenance(input, dataset), flags(), out));

        // A method that is only shown for comparison may not suit the data; that is no failure of the report.
        Analysis summary = report.summary();
        return summarise(summary, summary.findings(), file);
    }

    private int summarise(Analysis summary, List<Finding> findings, Path file) {
        if (format != OutputOptions.Format.TEXT) {
            OutputOptions output = new OutputOptions();
            output.format = format;
            return output.write(summary, flags(), console());
        }
        console().warn(summary.outcomes(), flags());
        findings.forEach(
                finding -> TextOutput.paragraph(finding.text(), console().out()));
        console().out().print("\nReport: " + Grid.printable(file.toString()) + "\n");
        return summary.hasFailures() ? Evt.FAILED : 0;
    }
}

package io.evt.app.command;

import io.evt.analysis.Analyst;
import io.evt.analysis.Report;
import io.evt.analysis.Request;
import io.evt.app.output.Grid;
import io.evt.app.output.OutputFile;
import io.evt.app.output.TextOutput;
import io.evt.app.report.HtmlReport;
import io.evt.core.outcome.Analysis;
import io.evt.core.result.SettingException;
import io.evt.core.subject.Subject;
import io.evt.io.Dataset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "report",
        description = "Run the whole analysis: a summary here, and one HTML file that opens offline.",
        footer = "  evt report examples/data/sp500.csv --prices -o sp500-report.html")
final class ReportCommand extends BaseCommand {
    @Mixin
    InputOptions input = new InputOptions();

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
        if (input.eachColumn || input.by != null) {
            throw new SettingException(
                    "A report is of one series. Name it with --column, or use another command for many.");
        }

        Path file = target != null
                ? target
                : Path.of(input.fileName().replaceFirst("(\\.\\w+)?(\\.gz)?$", "") + "-report.html");
        OutputFile.check(file, input.file);
        Request request = periods.applyTo(levels.applyTo(threshold.applyTo(Request.report())))
                .withSeed(seed);
        Analyst.withDefaults().check(request, input.orientation());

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
        if (format != OutputOptions.Format.TEXT) {
            OutputOptions output = new OutputOptions();
            output.format = format;
            return output.write(summary, flags(), console());
        }
        console().warn(summary.outcomes(), flags());
        summary.findings()
                .forEach(finding ->
                        TextOutput.paragraph(finding.text(), console().out()));
        console().out().print("\nReport: " + Grid.printable(file.toString()) + "\n");
        return summary.hasFailures() ? Evt.FAILED : 0;
    }
}

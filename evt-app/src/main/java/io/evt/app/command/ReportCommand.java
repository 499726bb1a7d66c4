package io.evt.app.command;

import io.evt.app.analysis.Outcome;
import io.evt.app.input.Preparation;
import io.evt.app.input.Subject;
import io.evt.app.output.Grid;
import io.evt.app.output.OutputFile;
import io.evt.app.output.TextOutput;
import io.evt.app.report.HtmlReport;
import io.evt.app.report.Provenance;
import io.evt.app.report.Report;
import io.evt.app.report.Request;
import io.evt.core.result.SettingException;
import io.evt.spi.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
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
        String fileName = input.file.toString().equals("-") ? "stdin" : String.valueOf(input.file.getFileName());
        Path file =
                target != null ? target : Path.of(fileName.replaceFirst("(\\.\\w+)?(\\.gz)?$", "") + "-report.html");
        OutputFile.check(file, input.file);
        Preparation preparation = input.preparation();
        Settings settings =
                threshold.applyTo(Settings.withDefaults().withSeed(seed).withDetails(true), input.orientation());
        double[] checkedLevels = levels.levels();
        double[] checkedPeriods = periods.periods();

        StringBuilder checksum = new StringBuilder();
        Subject subject = preparation.apply(input.read(input.selection(List.of()), console(), checksum::append)
                .get(0)
                .take());
        console().note("Read " + subject.describe() + ".");

        if (subject.orientation().isFinancial() ? !periods.given.isEmpty() : !levels.given.isEmpty()) {
            console()
                    .note(
                            subject.orientation().isFinancial()
                                    ? "note: --period is not used, since a report of returns has no return levels; 'evt fit gpd' gives them."
                                    : "note: --level is not used, since only a report of returns has a VaR; 'evt risk' gives one.");
        }
        Report report = Report.of(new Request(subject, catalog(), settings, checkedLevels, checkedPeriods));
        Provenance provenance = new Provenance(fileName, commandLine(), Evt.Version.text(), seed, checksum.toString());
        OutputFile.write(file, out -> HtmlReport.write(report, provenance, out));

        if (format == OutputOptions.Format.TEXT) {
            console().warn(report.leading());
            report.findings()
                    .forEach(finding ->
                            TextOutput.paragraph(finding.text(), console().out()));
            console().out().print("\nReport: " + Grid.printable(file.toString()) + "\n");
        } else {
            OutputOptions output = new OutputOptions();
            output.format = format;
            output.write(name(), "", report.leading(), console());
        }
        // A method that is only shown for comparison may not suit the data; that is no failure of the report.
        return report.leading().stream().anyMatch(Outcome::failed) ? Evt.FAILED : 0;
    }

    /** Returns the call, quoted for a shell. */
    private String commandLine() {
        return spec.root().commandLine().getParseResult().originalArgs().stream()
                .map(word -> word.matches("[\\w./=,:+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "evt ", ""));
    }
}

package io.evt.app.command;

import io.evt.app.analysis.Defaults;
import io.evt.app.analysis.Outcome;
import io.evt.app.input.Preparation;
import io.evt.app.input.Subject;
import io.evt.app.output.Grid;
import io.evt.app.output.OutputFile;
import io.evt.app.output.TextOutput;
import io.evt.app.report.HtmlReport;
import io.evt.app.report.Report;
import io.evt.core.result.SettingException;
import io.evt.spi.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

    @Option(
            names = "--level",
            split = ",",
            paramLabel = "Q",
            order = 3,
            description = "VaR levels (default: 0.95,0.99,0.995).")
    List<Double> levels = new ArrayList<>();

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
        Settings base = Settings.withDefaults().withSeed(seed).withDetails(true);
        Settings settings = threshold
                .threshold(input.orientation())
                .map(base::withThreshold)
                .orElse(base);
        double[] checkedLevels = Defaults.levels(levels);

        Subject subject = preparation.apply(
                input.read(input.selection(List.of()), console()).get(0).take());
        console().note("Read " + subject.describe() + ".");
        Report report = Report.of(new Report.Request(subject, catalog(), settings, checkedLevels));
        OutputFile.write(file, out -> HtmlReport.write(report, fileName, Evt.Version.text(), out));

        if (format != OutputOptions.Format.TEXT) {
            OutputOptions output = new OutputOptions();
            output.format = format;
            return output.write(name(), "", report.outcomes(), console());
        }
        console().warn(report.outcomes());
        report.findings()
                .forEach(finding -> TextOutput.paragraph(finding, console().out()));
        console().out().print("\nReport: " + Grid.printable(file.toString()) + "\n");
        return report.outcomes().stream().anyMatch(Outcome::failed) ? Evt.FAILED : 0;
    }
}

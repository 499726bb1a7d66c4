package io.evt.app.command;

import io.evt.analysis.Request;
import io.evt.app.report.Provenance;
import io.evt.app.report.ValidationReport;
import io.evt.core.outcome.Analysis;
import io.evt.core.result.SettingException;
import io.evt.core.subject.SubjectSource;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "validate",
        description = {
            "Test your own forecasts of the VaR and ES against the losses that followed, and compare them.",
            "Each row holds a day's loss and the forecasts that were made for that day, of either sign.",
            "A reversed sign or a day out of step draws a warning if it shows, which it need not."
        },
        footer = "  evt validate examples/data/desk.csv --pnl pnl --var var99,var975 --es es975 --level 0.99,0.975")
final class ValidateCommand extends PagedCommand {
    @Option(names = "--loss", paramLabel = "C", order = 1, description = "The column of losses, which are positive.")
    @Nullable
    String loss;

    @Option(
            names = "--pnl",
            paramLabel = "C",
            order = 2,
            description = "Or that of profit and loss, or returns, in which losses are negative.")
    @Nullable
    String profit;

    @Option(
            names = "--var",
            split = ",",
            required = true,
            paramLabel = "C",
            order = 3,
            description = "The VaR of each forecaster; with several levels, each one's columns in their order.")
    List<String> limits = new ArrayList<>();

    @Option(
            names = "--level",
            split = ",",
            required = true,
            paramLabel = "Q",
            order = 4,
            description = "The level of the VaR, such as 0.99.")
    List<Double> levels = new ArrayList<>();

    @Option(
            names = "--es",
            split = ",",
            paramLabel = "C",
            order = 5,
            description = "The ES of each VaR, or 'none'; or of each forecaster, at 0.975.")
    List<String> shortfalls = new ArrayList<>();

    @Option(
            names = "--chance",
            split = ",",
            paramLabel = "C",
            order = 6,
            description = "The chance that each forecaster gave to so large a loss, or 'none'.")
    List<String> chances = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.html",
            order = 83,
            description = "Also write a report, with the violations on a chart.")
    @Nullable
    Path target;

    @Override
    Request request() {
        if (Stream.of(loss, profit, input.column).filter(Objects::nonNull).count() != 1) {
            throw new SettingException("Name what came to pass, with either --loss or --pnl.");
        }
        if (profit != null && input.tails.isEmpty()) {
            input.tails.add(InputOptions.Tail.LOWER);
            input.returns |= input.units == null && !input.prices && !input.differences;
        }

        input.column = loss != null ? loss : profit != null ? profit : input.column;
        checkTarget();
        return Request.validate(Given.words(limits))
                .withVarLevels(Given.numbers(levels))
                .withShortfallColumns(Given.words(shortfalls))
                .withChanceColumns(Given.words(chances));
    }

    @Override
    @Nullable
    Path target() {
        return target;
    }

    @Override
    void writePage(Analysis analysis, List<SubjectSource> series, Provenance provenance, PrintWriter out) {
        ValidationReport.write(analysis, series, provenance, flags(), out);
    }
}

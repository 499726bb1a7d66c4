package io.evt.app.command;

import io.evt.analysis.Request;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "joint",
        description = "For each pair of series: do their extremes come together, how seldom, and does one lead?",
        footer = {
            "  evt joint examples/data/indices.csv --prices",
            "  evt joint examples/data/indices.csv --prices --columns DAX,FTSE --value 0.04,0.03"
        })
final class JointCommand extends PanelCommand {
    @Mixin
    PeriodOptions periods = new PeriodOptions();

    @Option(
            names = "--value",
            split = ",",
            paramLabel = "X,Y",
            hideParamSyntax = true,
            order = 4,
            description = "A value of each of two series, for the periods of passing both and either; may be repeated.")
    List<Double> values = new ArrayList<>();

    @Option(
            names = "--level",
            split = ",",
            paramLabel = "Q",
            order = 5,
            description = "For returns, the levels of the MES and CoVaR (default: 0.95,0.99).")
    List<Double> levels = new ArrayList<>();

    @Option(
            names = "--run",
            paramLabel = "N|TIME",
            order = 12,
            description = "The quiet steps, or the time, that end an episode (default: from the gaps).")
    @Nullable
    String run;

    @Override
    Request request() {
        return Given.apply(
                periods.applyTo(withQuantile(Request.joint()))
                        .withValues(Given.numbers(values))
                        .withVarLevels(Given.numbers(levels)),
                run,
                Given::run);
    }
}

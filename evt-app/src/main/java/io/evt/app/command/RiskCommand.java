package io.evt.app.command;

import io.evt.app.analysis.Defaults;
import io.evt.app.analysis.Task;
import io.evt.risk.forecast.RiskQuestions;
import io.evt.spi.Catalog;
import io.evt.spi.Settings;
import io.evt.spi.Target;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "risk",
        description = "Forecast tomorrow's value at risk (VaR) and expected shortfall (ES).",
        footer = "  evt risk examples/data/sp500.csv --prices --level 0.99")
final class RiskCommand extends AnalysisCommand {
    @Mixin
    MethodOptions methods = new MethodOptions();

    @Mixin
    ThresholdOptions threshold = new ThresholdOptions();

    @Option(
            names = "--level",
            split = ",",
            paramLabel = "Q",
            order = 3,
            description = "VaR levels (default: 0.95,0.99,0.995).")
    List<Double> levels = new ArrayList<>();

    @Option(
            names = "--value",
            split = ",",
            paramLabel = "X",
            order = 4,
            description = "Losses whose chances of being exceeded are wanted.")
    List<Double> values = new ArrayList<>();

    @Override
    List<Task> tasks() {
        List<Catalog.Entry> chosen = methods.choose(
                catalog(), Target.VALUE_AT_RISK, Defaults.method(Target.VALUE_AT_RISK, input.orientation()));
        Settings settings = methods.apply(settings(threshold), chosen);
        RiskQuestions questions = RiskQuestions.at(Defaults.levels(levels))
                .withConfidence(confidence)
                .withLosses(values.stream()
                        .mapToDouble(input.orientation()::convert)
                        .toArray());
        return chosen.stream()
                .map(entry -> Task.forecast(entry, settings, questions))
                .toList();
    }

    @Override
    String headline() {
        return "risk";
    }
}

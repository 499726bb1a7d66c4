package io.evt.app.command;

import io.evt.analysis.Request;
import io.evt.core.result.SettingException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "logistic",
        description = "Laws of a pair of extremes, for maxima or over thresholds, compared by AIC.",
        footer = "  evt fit logistic examples/data/indices.csv --prices --columns DAX,FTSE --value 0.04,0.03")
final class LogisticCommand extends PanelCommand {
    @Option(
            names = "--method",
            split = ",",
            paramLabel = "LAW",
            order = 1,
            description = "logistic, asymmetric, negative or husler-reiss (default: all).")
    List<String> laws = new ArrayList<>();

    @Option(
            names = "--value",
            split = ",",
            paramLabel = "X,Y",
            hideParamSyntax = true,
            order = 4,
            description = "A value of each series, for the chances of passing both and either; may be repeated.")
    List<Double> values = new ArrayList<>();

    @Option(
            names = "--threshold",
            split = ",",
            paramLabel = "U,V",
            hideParamSyntax = true,
            order = 10,
            description = "The threshold of each series.")
    List<Double> thresholds = new ArrayList<>();

    @Mixin
    BlockOptions blocks = new BlockOptions();

    @Override
    Request request() {
        if (!thresholds.isEmpty() && thresholds.size() != 2) {
            throw new SettingException("--threshold takes two levels, one for each series.");
        }
        Request request = blocks.applyTo(withQuantile(Request.logistic()))
                .withMethods(Given.words(laws))
                .withValues(Given.numbers(values));
        return thresholds.isEmpty() ? request : request.withThresholds(thresholds.get(0), thresholds.get(1));
    }
}

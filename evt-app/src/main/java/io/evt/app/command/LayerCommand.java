package io.evt.app.command;

import io.evt.analysis.Request;
import io.evt.analysis.wording.Spellings;
import io.evt.core.result.SettingException;
import io.evt.risk.layer.Layer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "layer",
        description = {
            "Price layers of claims, and give the year's total gross and net of each.",
            "A layer pays the part of each claim between its attachment and that plus its limit."
        },
        footer = "  evt layer examples/data/claims.csv --attachment 500 --limit 1500 --reinstatements 1")
final class LayerCommand extends AnalysisCommand {
    enum Counts {
        POISSON,
        NEGATIVE_BINOMIAL
    }

    @Option(
            names = "--attachment",
            split = ",",
            paramLabel = "A",
            required = true,
            order = 1,
            description = "Where each layer starts.")
    List<Double> attachments = new ArrayList<>();

    @Option(
            names = "--limit",
            split = ",",
            paramLabel = "L|unlimited",
            hideParamSyntax = true,
            order = 2,
            description = "The width of each layer, or of all (default: unlimited).")
    List<String> limits = new ArrayList<>();

    @Option(
            names = "--reinstatements",
            paramLabel = "K",
            order = 3,
            description = "How often a year the limit is restored (default: as often as needed, free).")
    @Nullable
    Integer reinstatements;

    @Option(
            names = "--reinstatement-premium",
            paramLabel = "SHARE",
            order = 4,
            description = "The share of the premium that restoring a whole limit costs (default: 100%%).")
    @Nullable
    String share;

    @Option(
            names = "--counts",
            paramLabel = "poisson|negative-binomial",
            order = 5,
            description = "The law of the claims a year (default: Poisson, unless they are too spread).")
    @Nullable
    String counts;

    @Option(
            names = "--level",
            split = ",",
            paramLabel = "Q",
            order = 6,
            description = "The quantiles of the year's total (default: 0.5,0.9,0.99,0.995).")
    List<Double> levels = new ArrayList<>();

    @Mixin
    ThresholdOptions threshold = new ThresholdOptions();

    @Mixin
    ClaimOptions claims = new ClaimOptions();

    @Override
    Request request() {
        if (limits.size() > 1 && limits.size() != attachments.size()) {
            throw new SettingException("Give one --limit for all the attachments, or one for each.");
        }
        if (share != null && reinstatements == null) {
            throw new SettingException("--reinstatement-premium needs --reinstatements.");
        }
        Request request = Request.layer(IntStream.range(0, attachments.size())
                        .mapToObj(this::layer)
                        .toArray(Layer[]::new))
                .withVarLevels(Given.numbers(levels));
        request = Given.apply(
                request,
                counts,
                (plain, law) ->
                        plain.withPoissonCounts(Spellings.parse("--counts", law, Counts.values()) == Counts.POISSON));
        return claims.applyTo(threshold.applyTo(request));
    }

    private Layer layer(int index) {
        String limit = limits.isEmpty() ? "unlimited" : limits.get(Math.min(index, limits.size() - 1));
        Layer layer = Layer.of(
                attachments.get(index),
                limit.matches("(?i)unlimited|inf(inity)?|none") ? Double.POSITIVE_INFINITY : number("--limit", limit));
        return reinstatements == null
                ? layer
                : layer.withReinstatements(
                        reinstatements, share == null ? 1 : number("--reinstatement-premium", share));
    }

    private static double number(String flag, String text) {
        return Given.number(text)
                .orElseThrow(() -> new SettingException("%s must be a number, but is '%s'.", flag, text));
    }
}

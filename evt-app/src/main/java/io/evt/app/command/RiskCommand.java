package io.evt.app.command;

import io.evt.app.analysis.RiskTasks;
import io.evt.app.analysis.Task;
import io.evt.app.input.Orientation;
import io.evt.app.input.Subject;
import io.evt.app.input.Units;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Require;
import io.evt.core.result.SettingException;
import io.evt.risk.forecast.Position;
import io.evt.risk.forecast.RiskQuestions;
import io.evt.spi.Catalog;
import io.evt.spi.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "risk",
        description = "Forecast tomorrow's value at risk (VaR) and expected shortfall (ES).",
        footer = {
            "  evt risk examples/data/sp500.csv --prices --position 1000000",
            "  evt risk examples/data/sp500.csv --prices --method all --horizon 10"
        })
final class RiskCommand extends AnalysisCommand {
    private static final int PATHS = 100_000;

    /** Returns with a mean size above this are more likely percentages than fractions. */
    private static final double LARGEST_FRACTION = 0.1;

    @Mixin
    ForecastOptions forecast = new ForecastOptions();

    @Option(
            names = "--window",
            paramLabel = "N",
            order = 6,
            description = "Fit only the last N values, as a backtest does (default: all; the ensemble 1000).")
    @Nullable
    Integer window;

    @Option(
            names = "--value",
            split = ",",
            paramLabel = "X",
            order = 7,
            description = "Losses whose chances of being exceeded are wanted.")
    List<Double> values = new ArrayList<>();

    @Option(
            names = "--position",
            paramLabel = "AMOUNT",
            order = 8,
            description = "The value held (with --differences, the units), for a VaR and ES in money.")
    @Nullable
    Double position;

    @Override
    List<Task> tasks() {
        if (position != null && !input.orientation().isFinancial()) {
            throw new SettingException("--position needs --prices, --returns or --differences.");
        }
        if (position != null && position < 0) {
            throw new SettingException(
                    "--position is a size. For a short position, give --position %s --tail upper.", -position);
        }
        if (input.orientation().kind() == Orientation.Kind.LOG_RETURNS
                && values.stream().anyMatch(value -> value >= 1)) {
            throw new SettingException("With --prices, --value is a log return as a fraction: for 5%%, give 0.05.");
        }
        if (window != null) {
            input.last = Math.min(input.last, Require.atLeast("--window", window, 20));
        }
        List<Catalog.Entry> models = forecast.models(catalog(), input.orientation());
        Settings settings = forecast.settings(settings(forecast.threshold), models, window == null ? 0 : window);
        RiskQuestions questions = RiskQuestions.at(forecast.levels.levels())
                .withConfidence(confidence)
                .withLosses(values.stream()
                        .mapToDouble(input.orientation()::convert)
                        .toArray());
        int paths = forecast.paths(PATHS);
        return models.stream()
                .map(entry -> RiskTasks.forecast(
                        entry,
                        settings,
                        subject -> position == null
                                ? questions
                                : questions.withPosition(new Position(position, unit(subject))),
                        forecast.horizon,
                        paths))
                .toList();
    }

    private static Position.Unit unit(Subject subject) {
        Orientation orientation = subject.orientation();
        if (orientation.kind() == Orientation.Kind.LOG_RETURNS) {
            return orientation.lower() ? Position.Unit.LOG_FALL : Position.Unit.LOG_RISE;
        }
        if (orientation.kind() == Orientation.Kind.RETURNS
                && subject.units().kind() == Units.Kind.UNKNOWN
                && Arrays.stream(subject.series().values())
                                .map(Math::abs)
                                .average()
                                .orElse(0)
                        > LARGEST_FRACTION) {
            throw new AnalysisException(
                    "unknown-units",
                    "These returns look like percentages, and an amount of money would be 100 times out if that were guessed wrongly. Give --units percent or --units fraction.");
        }
        return subject.units().kind() == Units.Kind.PERCENT ? Position.Unit.PERCENT : Position.Unit.LINEAR;
    }

    @Override
    String headline() {
        return "risk";
    }
}

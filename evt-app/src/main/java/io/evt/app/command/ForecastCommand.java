package io.evt.app.command;

import io.evt.analysis.Analyst;
import io.evt.analysis.Request;
import io.evt.core.result.SettingException;
import io.evt.io.PanelReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that runs VaR models, on one series or on a portfolio. */
abstract class ForecastCommand extends AnalysisCommand {
    @Mixin
    ForecastOptions forecast = new ForecastOptions();

    @Parameters(index = "1..*", paramLabel = "MORE", description = InputOptions.MORE_FILES)
    List<Path> more = new ArrayList<>();

    @Override
    final Analyst analyst() {
        return super.analyst().withCatalog(catalog());
    }

    @Override
    final Optional<PanelReader.Joined> panel(Request request) {
        List<String> held = List.copyOf(forecast.weights.weights().keySet());
        if (held.isEmpty() && !more.isEmpty()) {
            throw new SettingException(
                    "Several files have one risk only as a portfolio. Give their --weights, or one file.");
        }
        return held.isEmpty()
                ? Optional.empty()
                : Optional.of(input.join(input.reader(request), more, held, flags(), console()));
    }
}

package io.evt.app.command;

import io.evt.app.analysis.Defaults;
import io.evt.app.input.Orientation;
import io.evt.core.result.Require;
import io.evt.core.result.SettingException;
import io.evt.spi.Catalog;
import io.evt.spi.Settings;
import io.evt.spi.Target;
import io.evt.spi.VarModel;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The models, levels and horizon of a forecast or a backtest. */
final class ForecastOptions {
    private static final String MEMORY = "memory";

    @Mixin
    MethodOptions methods = new MethodOptions();

    @Mixin
    ThresholdOptions threshold = new ThresholdOptions();

    @Mixin
    LevelOptions levels = new LevelOptions();

    @Option(
            names = "--horizon",
            paramLabel = "T",
            order = 4,
            description =
                    "Steps ahead: the total loss from GARCH models and the ensemble, the cumulative excess from log-ACD models.")
    int horizon = 1;

    @Option(
            names = "--paths",
            paramLabel = "N",
            order = 5,
            description = "Simulated paths behind a horizon (default: 100000; in a backtest 5000).")
    @Nullable
    Integer paths;

    int paths(int usual) {
        return paths == null ? usual : Require.atLeast("--paths", paths, 100);
    }

    /** Adds the models' parameters to settings. A model that remembers only so many values follows a longer window. */
    Settings settings(Settings shared, List<Catalog.Entry> models, int window) {
        Settings settings = methods.apply(shared, models);
        // A plugin's parameter of that name may mean something else, which its default would show.
        boolean isWindow = models.stream()
                .flatMap(entry -> entry.method().parameters().stream())
                .filter(parameter -> parameter.name().equals(MEMORY))
                .allMatch(parameter -> parameter.defaultValue().equals(Optional.of(Defaults.WINDOW)));
        return isWindow && window > Defaults.WINDOW && !methods.parameters.containsKey(MEMORY)
                ? settings.with(MEMORY, Integer.toString(window))
                : settings;
    }

    /** Returns the chosen models. With a horizon, 'all' means all that forecast one. */
    List<Catalog.Entry> models(Catalog catalog, Orientation orientation) {
        Require.atLeast("--horizon", horizon, 1);
        Predicate<Catalog.Entry> able = entry -> horizon == 1 || ((VarModel) entry.method()).forecastsSeveralSteps();
        List<Catalog.Entry> chosen =
                methods.choose(catalog, Target.VALUE_AT_RISK, Defaults.method(Target.VALUE_AT_RISK, orientation));
        for (Catalog.Entry entry : chosen) {
            if (!able.test(entry) && !methods.ids.contains("all")) {
                throw new SettingException(
                        "%s forecasts only the next step. With --horizon choose from: %s.",
                        entry.method().id(),
                        catalog.entries(Target.VALUE_AT_RISK).stream()
                                .filter(able)
                                .map(other -> other.method().id())
                                .collect(Collectors.joining(", ")));
            }
        }
        return chosen.stream().filter(able).toList();
    }
}

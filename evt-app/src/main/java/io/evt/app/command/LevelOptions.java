package io.evt.app.command;

import io.evt.app.analysis.Defaults;
import io.evt.core.result.Require;
import io.evt.core.result.SettingException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The levels of the VaR. */
final class LevelOptions {
    @Option(
            names = "--level",
            split = ",",
            paramLabel = "Q",
            order = 3,
            description = "VaR levels (default: 0.95,0.99,0.995).")
    List<Double> given = new ArrayList<>();

    double[] levels() {
        List<Double> wanted = given.isEmpty() ? Defaults.LEVELS : given;
        if (wanted.stream().anyMatch(level -> level > 0 && level < 0.5)) {
            throw new SettingException(
                    "--level is the chance of staying within the VaR: for the worst 1%%, give 0.99.");
        }
        return wanted.stream()
                .mapToDouble(level -> Require.probability("--level", level))
                .distinct()
                .toArray();
    }
}

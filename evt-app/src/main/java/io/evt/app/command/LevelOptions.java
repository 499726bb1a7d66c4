package io.evt.app.command;

import io.evt.analysis.Request;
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

    Request applyTo(Request request) {
        return request.withVarLevels(Given.numbers(given));
    }
}

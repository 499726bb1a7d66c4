package io.evt.app.command;

import io.evt.analysis.Request;
import io.evt.core.result.SettingException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The least value that is possible. */
final class FloorOptions {
    @Option(
            names = "--floor",
            paramLabel = "X|none",
            order = 19,
            description =
                    "The least possible value, such as a flow of 0. Extremes on it are a mass of their own (default: 0, where the data show that).")
    @Nullable
    String floor;

    Request applyTo(Request request) {
        return Given.apply(
                request,
                floor,
                (plain, text) -> text.equalsIgnoreCase("none")
                        ? plain.withoutFloor()
                        : plain.withFloor(Given.number(text)
                                .orElseThrow(() ->
                                        new SettingException("--floor must be a number or none, but is '%s'.", text))));
    }
}

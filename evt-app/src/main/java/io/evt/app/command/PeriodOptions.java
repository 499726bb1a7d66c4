package io.evt.app.command;

import io.evt.analysis.Request;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The return periods. */
final class PeriodOptions {
    @Option(
            names = "--period",
            split = ",",
            paramLabel = "T",
            order = 3,
            description = "Return periods (default: 2,10,20,50,100).")
    List<Double> given = new ArrayList<>();

    Request applyTo(Request request) {
        return request.withPeriods(Given.numbers(given));
    }
}

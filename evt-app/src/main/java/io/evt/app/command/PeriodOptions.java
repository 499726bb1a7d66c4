package io.evt.app.command;

import io.evt.app.analysis.Defaults;
import io.evt.core.result.Require;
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

    double[] periods() {
        List<Double> wanted = given.isEmpty() ? Defaults.PERIODS : given;
        return wanted.stream()
                .mapToDouble(period -> Require.positive("--period", period))
                .distinct()
                .toArray();
    }
}

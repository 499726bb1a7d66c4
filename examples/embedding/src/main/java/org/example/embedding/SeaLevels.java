package org.example.embedding;

import io.evt.core.result.Estimate;
import io.evt.estimators.fit.GevFitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Prints the 100-year level of the annual maxima in the second column of a CSV file. */
public final class SeaLevels {
    private SeaLevels() {}

    public static void main(String[] arguments) throws IOException {
        double[] maxima = Files.readAllLines(Path.of(arguments[0])).stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[1]))
                .toArray();
        Estimate level = GevFitter.withDefaults().fit(maxima).returnLevel(100);
        System.out.printf(
                Locale.ROOT, "100-year level %.2f (%.2f to %.2f)%n", level.value(), level.lower(), level.upper());
    }
}

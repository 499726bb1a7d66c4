package io.evt.app.command;

import io.evt.app.input.Orientation;
import io.evt.core.result.Require;
import io.evt.core.result.SettingException;
import io.evt.core.series.Threshold;
import io.evt.spi.Settings;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The threshold, as a level or a quantile. */
final class ThresholdOptions {
    @Option(
            names = "--threshold",
            paramLabel = "U",
            order = 10,
            description = "The threshold. Losses are positive; minima keep their own sign.")
    @Nullable
    Double level;

    @Option(
            names = "--quantile",
            paramLabel = "Q",
            order = 11,
            description = "The threshold as a quantile: 0.95 leaves the most extreme 5%%.")
    @Nullable
    Double quantile;

    /** Returns settings with the threshold, on the scale of the analysis, unless it is left to the method. */
    Settings applyTo(Settings settings, Orientation orientation) {
        return threshold(orientation).map(settings::withThreshold).orElse(settings);
    }

    private Optional<Threshold> threshold(Orientation orientation) {
        if (level != null && quantile != null) {
            throw new SettingException("Give either --threshold or --quantile, not both.");
        }
        if (quantile != null) {
            // For a lower tail, 0.05 and 0.95 can only both mean the most extreme 5%.
            boolean fromBelow = orientation.lower() && Require.probability("--quantile", quantile) < 0.5;
            return Optional.of(Threshold.quantile(
                    fromBelow
                            ? BigDecimal.ONE
                                    .subtract(BigDecimal.valueOf(quantile))
                                    .doubleValue()
                            : quantile));
        }
        if (level != null && level < 0 && orientation.isFinancial()) {
            throw new SettingException(
                    "Losses and gains are counted as positive numbers, so give --threshold %s.", -level);
        }
        return Optional.ofNullable(level).map(orientation::convert).map(Threshold::at);
    }
}

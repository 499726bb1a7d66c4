package io.evt.app.analysis;

import io.evt.app.input.Orientation;
import io.evt.core.series.Threshold;
import io.evt.risk.forecast.Forecasters;
import io.evt.spi.Settings;
import io.evt.spi.Target;
import java.util.List;
import java.util.stream.IntStream;

/** What the commands and the report use when the user does not choose. */
public final class Defaults {
    public static final List<Double> LEVELS = List.of(0.95, 0.99, 0.995);
    public static final List<Double> PERIODS = List.of(2.0, 10.0, 20.0, 50.0, 100.0);
    public static final int LENGTH = 8192;
    public static final int WINDOW = Forecasters.DEFAULT_WINDOW;

    /** The shortest series on which thresholds are compared. */
    public static final int FEWEST_VALUES = 20;

    private Defaults() {}

    /** Returns the id of the default method. */
    public static String method(Target target, Orientation orientation) {
        return switch (target) {
            case TAIL_SHAPE -> "moment";
            case EXTREMAL_INDEX -> "auto";
            case VALUE_AT_RISK -> orientation.isFinancial() ? "ensemble" : "gpd";
        };
    }

    /** Returns the threshold of clusters, point processes and forecasts: the one that was given, or else the usual one. */
    public static Threshold threshold(Settings settings) {
        return settings.threshold().orElse(Forecasters.DEFAULT_THRESHOLD);
    }

    /** Returns which level to show when there is room for only one: 0.99, or else the last. */
    public static int mainLevelIndex(double[] levels) {
        return IntStream.range(0, levels.length)
                .filter(i -> levels[i] == 0.99)
                .findFirst()
                .orElse(levels.length - 1);
    }
}

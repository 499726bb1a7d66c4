package io.evt.app.analysis;

import io.evt.app.input.Orientation;
import io.evt.core.result.Require;
import io.evt.risk.forecast.Forecasters;
import io.evt.spi.Target;
import java.util.List;

/** What the commands and the report use when the user does not choose. */
public final class Defaults {
    public static final List<Double> LEVELS = List.of(0.95, 0.99, 0.995);
    public static final List<Double> PERIODS = List.of(2.0, 10.0, 20.0, 50.0, 100.0);
    public static final int LENGTH = 8192;
    public static final int WINDOW = Forecasters.DEFAULT_WINDOW;

    private Defaults() {}

    /** Returns the id of the default method. */
    public static String method(Target target, Orientation orientation) {
        return switch (target) {
            case TAIL_SHAPE -> "moment";
            case EXTREMAL_INDEX -> "auto";
            case VALUE_AT_RISK -> orientation.isFinancial() ? "ensemble" : "gpd";
        };
    }

    /** Returns the levels that were given, checked, or else the default ones. */
    public static double[] levels(List<Double> given) {
        return (given.isEmpty() ? LEVELS : given)
                .stream()
                        .mapToDouble(level -> Require.probability("--level", level))
                        .distinct()
                        .toArray();
    }

    /** Returns the return periods that were given, checked, or else the default ones. */
    public static double[] periods(List<Double> given) {
        return (given.isEmpty() ? PERIODS : given)
                .stream()
                        .mapToDouble(period -> Require.positive("--period", period))
                        .distinct()
                        .toArray();
    }
}

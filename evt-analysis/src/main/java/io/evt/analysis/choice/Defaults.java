package io.evt.analysis.choice;

import io.evt.core.subject.Orientation;
import io.evt.risk.forecast.Forecasters;
import io.evt.spi.Target;
import java.util.List;
import java.util.Map;

/** What is used when the user does not choose. */
public final class Defaults {
    public static final List<Double> LEVELS = List.of(0.95, 0.99, 0.995);
    public static final List<Double> PERIODS = List.of(2.0, 10.0, 20.0, 50.0, 100.0);

    public static final int WINDOW = Forecasters.DEFAULT_WINDOW;

    /** The sub-samples in which records are counted. */
    public static final int RECORD_PARTS = 4;

    /** The shortest series on which thresholds are compared. */
    public static final int FEWEST_VALUES = 20;

    /** The id of the default method of each kind. */
    public static final String AUTO = "auto";

    private Defaults() {}

    /** Returns the id of the default method. */
    public static String method(Target target, Orientation orientation, Choices choices) {
        return switch (target) {
            // Only the moment estimator has a bias adjustment, so setting that chooses it.
            case TAIL_SHAPE -> choices.or(Choice.PARAMETERS, Map.of()).containsKey("adjust-bias") ? "moment" : AUTO;
            case EXTREMAL_INDEX -> AUTO;
            case VALUE_AT_RISK -> orientation.isFinancial() ? AUTO : "gpd";
        };
    }
}

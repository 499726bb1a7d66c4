package io.evt.app.analysis;

import io.evt.app.input.Orientation;
import io.evt.core.result.Estimate;
import io.evt.core.result.Result;
import io.evt.core.result.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Says what a result means. It goes by the names of the values, so a plugin's results are read too. */
final class Readings {
    private Readings() {}

    static List<String> of(Result result, Orientation orientation) {
        List<String> readings = new ArrayList<>();
        if (result.values().containsKey("m1")) {
            readings.add(RiskReadings.episodes(result, orientation));
        } else if (result.values().containsKey("theta")) {
            readings.add(clustering(result.value("theta"), orientation));
        }
        result.table("risk").ifPresent(table -> readings.add(RiskReadings.forecast(table, result, orientation)));
        result.table("backtest").ifPresent(table -> readings.add(RiskReadings.backtest(table, result, orientation)));
        if (result.values().containsKey("shape") && result.table("risk").isEmpty()) {
            readings.add(tail(result, orientation));
        }
        result.table("returnLevels").ifPresent(table -> readings.add(returnLevels(table, result, orientation)));
        readings.removeIf(String::isEmpty);
        return readings;
    }

    private static String clustering(Estimate theta, Orientation orientation) {
        String subject = capitalised(orientation.extremes());
        String index = "the extremal index is " + Figures.withInterval(theta, 2) + ".";
        if (theta.value() > 0.9 && !(theta.upper() < 0.95)) {
            return subject + " come mostly one at a time: " + index;
        }
        String doubt = theta.upper() >= 1 ? " The interval reaches 1, so they may not cluster at all." : "";
        return subject + " come in clusters of about " + Figures.of(1 / theta.value(), 2) + ": " + index + doubt;
    }

    private static String tail(Result result, Orientation orientation) {
        Estimate shape = result.value("shape");
        String opening = "The tail of " + orientation.extremes();
        String figure = "its shape is " + Figures.withInterval(shape, 2);
        Estimate end = result.values().get("endPoint");
        String ending = end == null ? "" : ", with an end point at " + Figures.of(end.value());
        if (shape.covers(0)) {
            String leaning = shape.value() < 0 ? "bounded (Weibull type)" + ending : "heavy (Frechet type)";
            return opening + " could be exponential (Gumbel type): " + figure + ". The best estimate is " + leaning
                    + ".";
        }
        if (shape.value() < 0) {
            return opening + " is bounded (Weibull type)" + ending + ": " + figure + ".";
        }
        String moments = shape.value() >= 1
                ? " It has no finite mean."
                : shape.value() >= 0.5 ? " It has no finite variance." : "";
        return opening + " is heavy (Frechet type): " + figure + ", a power law of index about "
                + Figures.of(1 / shape.value(), 2) + "." + moments;
    }

    private static String returnLevels(Table table, Result result, Orientation orientation) {
        double[] periods = table.numbers("period");
        boolean usual = Arrays.stream(periods).anyMatch(period -> period == 100);
        String unit = "years".equals(result.settings().get("periodUnit")) ? "-year" : "-block";
        List<String> levels = new ArrayList<>();
        for (int row = 0; row < periods.length; row++) {
            Estimate level = Estimate.of(table.numbers("value")[row])
                    .withInterval(table.numbers("lower")[row], table.numbers("upper")[row]);
            if (!Double.isNaN(level.value())
                    && (usual ? periods[row] == 10 || periods[row] == 100 : row == periods.length - 1)) {
                levels.add("the " + Figures.of(periods[row]) + unit + " level is " + amount(level, orientation));
            }
        }
        return levels.isEmpty() ? "" : capitalised(String.join(", and ", levels)) + ".";
    }

    /** Returns a level with its unit, where that is known. */
    static String amount(double level, Orientation orientation) {
        return orientation.kind() == Orientation.Kind.LOG_RETURNS && Double.isFinite(level)
                ? Figures.of(100 * level, 3) + "%"
                : Figures.of(level);
    }

    static String amount(Estimate level, Orientation orientation) {
        if (orientation.kind() != Orientation.Kind.LOG_RETURNS) {
            return Figures.withInterval(level, 3);
        }
        return amount(level.value(), orientation)
                + (level.hasInterval()
                        ? " (" + amount(level.lower(), orientation) + " to " + amount(level.upper(), orientation) + ")"
                        : "");
    }

    static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}

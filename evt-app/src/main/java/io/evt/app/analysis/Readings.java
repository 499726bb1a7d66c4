package io.evt.app.analysis;

import io.evt.app.input.Orientation;
import io.evt.app.input.Subject;
import io.evt.core.result.Estimate;
import io.evt.core.result.Result;
import io.evt.core.result.Status;
import io.evt.core.result.Table;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Says what a result means. It goes by the names of the values, so a plugin's results are read too. */
final class Readings {

    private Readings() {}

    static List<Reading> of(Result result, Subject subject) {
        Wording wording = new Wording(subject);
        Map<Reading.Topic, String> texts = new EnumMap<>(Reading.Topic.class);
        if (result.values().containsKey("shape") && result.table("risk").isEmpty()) {
            texts.put(Reading.Topic.TAIL, tail(result, wording));
        }
        if (result.values().keySet().containsAll(RiskReadings.OF_EPISODES)) {
            texts.put(Reading.Topic.EPISODE, RiskReadings.episodes(result, wording));
        } else if (result.values().containsKey("theta")) {
            texts.put(Reading.Topic.CLUSTERING, clustering(result.value("theta"), subject.orientation()));
        }
        result.table("returnLevels")
                .ifPresent(table -> texts.put(Reading.Topic.RETURN_LEVELS, returnLevels(table, result, wording)));
        result.table("risk")
                .ifPresent(table -> texts.put(Reading.Topic.FORECAST, RiskReadings.forecast(table, result, wording)));
        result.table("backtest")
                .ifPresent(table -> texts.put(Reading.Topic.BACKTEST, RiskReadings.backtest(table, result, wording)));
        return texts.entrySet().stream()
                .filter(text -> !text.getValue().isEmpty())
                .map(text -> new Reading(text.getKey(), text.getValue()))
                .toList();
    }

    private static String clustering(Estimate theta, Orientation orientation) {
        String subject = Wording.capitalised(orientation.extremes());
        String index = "the extremal index is " + Figures.withInterval(theta);
        if (theta.value() > 0.9 && !(theta.upper() < 0.95)) {
            String ending = theta.lower() < 0.7
                    ? ". The interval is too wide to rule clusters out."
                    : ", where 1 means no clustering.";
            return subject + " come mostly one at a time: " + index + ending;
        }
        String doubt = theta.upper() >= 1
                ? ". The interval reaches 1, so they may not cluster at all."
                : ", where 1 means no clustering.";
        return subject + " come in clusters of about " + Figures.of(1 / theta.value(), 2) + ": " + index + doubt;
    }

    private static String tail(Result result, Wording wording) {
        Estimate shape = result.value("shape");
        String opening = "The tail of " + wording.subject().orientation().extremes();
        String figure = "its shape is " + Figures.withInterval(shape);
        Estimate end = result.values().get("endPoint");
        String bounded =
                "bounded (Weibull type)" + (end == null ? "" : ", with an end point at " + wording.amount(end.value()));
        if (result.status() == Status.BOUNDARY && shape.value() < -0.99) {
            return opening + " looks " + bounded + ", but the shape is at its limit of -1, so the fit says little.";
        }
        if (shape.covers(0)) {
            String leaning = shape.value() < 0 ? bounded : "heavy (Frechet type)";
            String doubt = end == null ? "." : ", but the data do not show that it has one.";
            return opening + " could be exponential (Gumbel type): " + figure + ". The best estimate is " + leaning
                    + doubt;
        }
        if (shape.value() < 0) {
            return opening + " is " + bounded + ": " + figure + ".";
        }

        return opening + " is heavy (Frechet type): " + figure + ", a power law of index about "
                + Figures.of(1 / shape.value(), 2) + "." + moments(shape);
    }

    private static String moments(Estimate shape) {
        if (shape.lower() >= 1) {
            return " It has no finite mean.";
        }
        if (shape.value() >= 1) {
            return " Its mean may well be infinite.";
        }
        if (shape.lower() >= 0.5) {
            return " It has no finite variance.";
        }
        return shape.value() >= 0.5 || shape.upper() >= 0.5 ? " Its variance may be infinite." : "";
    }

    private static String returnLevels(Table table, Result result, Wording wording) {
        double[] periods = table.numbers("period");
        boolean usual = Arrays.stream(periods).anyMatch(period -> period == 100);
        String unit = "years".equals(result.settings().get("periodUnit")) ? "-year" : "-block";
        List<String> levels = IntStream.range(0, periods.length)
                .filter(row -> usual ? periods[row] == 10 || periods[row] == 100 : row == periods.length - 1)
                .filter(row -> !Double.isNaN(table.numbers("value")[row]))
                .mapToObj(row ->
                        "the " + Figures.of(periods[row]) + unit + " level is " + wording.amount(table, "value", row))
                .toList();
        if (levels.isEmpty()) {
            return "";
        }
        return wording.sentence(String.join(", and ", levels))
                + " Such a level is passed once in that time, on average.";
    }
}

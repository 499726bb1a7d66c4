package io.evt.analysis.finding;

import io.evt.analysis.wording.Figures;
import io.evt.analysis.wording.Wording;
import io.evt.core.outcome.Finding;
import io.evt.core.outcome.Topic;
import io.evt.core.result.Columns;
import io.evt.core.result.Estimate;
import io.evt.core.result.Keys;
import io.evt.core.result.Result;
import io.evt.core.result.Status;
import io.evt.core.result.Table;
import io.evt.core.subject.Orientation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says what the shape, the extremal index and the return levels mean. */
public final class TailFindings {
    private TailFindings() {}

    /** Reads a result that estimates the shape. */
    public static List<Finding> ofShape(Result result, Wording wording) {
        return List.of(new Finding(Topic.TAIL, tail(result, wording)));
    }

    /** Reads a result that estimates the extremal index. */
    public static List<Finding> ofTheta(Result result, Wording wording) {
        return List.of(new Finding(
                Topic.CLUSTERING,
                clustering(result.get(Keys.THETA), wording.subject().orientation())));
    }

    /** Reads a fitted law, which has no return levels if the rate of its extremes is unknown. */
    public static List<Finding> ofFit(Result result, Wording wording) {
        Stream<Finding> levels = result
                .find(Keys.RETURN_LEVELS)
                .map(table -> returnLevels(table, result, wording))
                .filter(text -> !text.isEmpty())
                .map(text -> new Finding(Topic.RETURN_LEVELS, text))
                .stream();
        return Stream.concat(ofShape(result, wording).stream(), levels).toList();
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
        Estimate shape = result.get(Keys.SHAPE);
        String opening = "The tail of " + wording.subject().orientation().extremes();
        String figure = "its shape is " + Figures.withInterval(shape);
        Estimate end = result.find(Keys.END_POINT).orElse(null);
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
        double[] periods = table.numbers(Columns.PERIOD);
        boolean usual = Arrays.stream(periods).anyMatch(period -> period == 100);
        String unit = result.get(Keys.PERIOD_UNIT).equals(Keys.YEARS) ? "-year" : "-block";
        List<String> levels = IntStream.range(0, periods.length)
                .filter(row -> usual ? periods[row] == 10 || periods[row] == 100 : row == periods.length - 1)
                .filter(row -> !Double.isNaN(table.numbers(Columns.VALUE)[row]))
                .mapToObj(row -> "the " + Figures.of(periods[row]) + unit + " level is "
                        + wording.amount(table, Columns.VALUE, row))
                .toList();
        if (levels.isEmpty()) {
            return "";
        }
        return wording.sentence(String.join(", and ", levels))
                + " Such a level is passed once in that time, on average.";
    }
}

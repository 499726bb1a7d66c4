package io.evt.analysis.finding;

import io.evt.analysis.wording.Figures;
import io.evt.analysis.wording.Wording;
import io.evt.core.outcome.Finding;
import io.evt.core.outcome.Topic;
import io.evt.core.result.Columns;
import io.evt.core.result.Estimate;
import io.evt.core.result.Key;
import io.evt.core.result.Keys;
import io.evt.core.result.Result;
import io.evt.core.result.Table;
import io.evt.estimators.description.Trend;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says what return levels mean, and those of any values that were asked about. */
public final class LevelFindings {
    /** What a return period means in a result: {@link #EXCEEDANCE_PROBABILITY} or {@link #MEAN_RECURRENCE}. */
    public static final Key<String> PERIOD_MEANING = Key.setting("periodMeaning", String.class);

    /** The extreme of a year, or of a block if the year is unknown, exceeds the level with the probability 1/T. */
    public static final String EXCEEDANCE_PROBABILITY = "exceedance-probability";

    /** The level is exceeded once in T years on average, and several times in one year count as several. */
    public static final String MEAN_RECURRENCE = "mean-recurrence";

    private LevelFindings() {}

    /** Reads the return levels of a result, if it has any. Those of the whole year come before those of one season. */
    public static Optional<Finding> of(Result result, Wording wording) {
        return result.find(Keys.ALL_YEAR_LEVELS)
                .or(() -> result.find(Keys.RETURN_LEVELS))
                .map(table -> (levels(table, result, wording)
                                + lifeLevel(result, wording)
                                + designLife(result, wording)
                                + current(result, wording)
                                + record(result, wording))
                        .strip())
                .filter(text -> !text.isEmpty())
                .map(text -> new Finding(Topic.RETURN_LEVELS, text));
    }

    /** Returns the length of a result's moving window. */
    static String window(Result result) {
        String length = result.get(Keys.WINDOW_LENGTH);
        return length.matches("\\d+") ? length + (length.equals("1") ? " value" : " values") : length;
    }

    private static String levels(Table table, Result result, Wording wording) {
        double[] periods = table.numbers(Columns.PERIOD);
        int main = Wording.mainPeriodRow(table);
        int[] rows = IntStream.range(0, periods.length)
                .filter(row -> row == main || (periods[main] == 100 && periods[row] == 10))
                .filter(row -> !Double.isNaN(table.numbers(Columns.VALUE)[row]))
                .toArray();
        if (rows.length == 0) {
            return "";
        }
        String opening = result.find(Keys.ALL_YEAR_LEVELS).isPresent()
                ? "over the whole year "
                : result.find(Keys.AGGREGATE)
                        .map(aggregate -> "for the " + aggregate + " over " + window(result) + ", ")
                        .orElse("");
        String levels = Arrays.stream(rows)
                .mapToObj(row -> "the " + Wording.period(table, row, result) + " level is "
                        + wording.amount(table, Columns.VALUE, row))
                .collect(Collectors.joining(", and ", opening, ""));
        int last = rows[rows.length - 1];
        String design = !table.has(Columns.DESIGN) || Double.isNaN(table.numbers(Columns.DESIGN)[last])
                ? ""
                : " To allow for the error of estimation, design for a %s level of %s."
                        .formatted(
                                Wording.period(table, last, result),
                                wording.amountLike(
                                        table.numbers(Columns.DESIGN)[last],
                                        table.estimates(Columns.VALUE).get(last)));
        return wording.sentence(levels) + meaning(result) + design;
    }

    private static String meaning(Result result) {
        if (result.find(PERIOD_MEANING).filter(MEAN_RECURRENCE::equals).isPresent()) {
            return " Such a level is exceeded once in that time on average, and a year may have several exceedances.";
        }
        return result.get(Keys.PERIOD_UNIT).equals(Keys.YEARS)
                ? " The T-year level has an annual exceedance probability of 1/T."
                : " One block in T exceeds the T-block level.";
    }

    /** Gives today's level beside the stationary one, if they differ materially. */
    private static String current(Result result, Wording wording) {
        return result.find(Trend.CURRENT_LEVELS)
                .filter(table -> result.get(Trend.MATTERS)
                        && !Double.isNaN(table.numbers(Columns.VALUE)[Wording.mainPeriodRow(table)]))
                .map(table -> {
                    int row = Wording.mainPeriodRow(table);
                    Estimate change = result.get(Trend.PER_DECADE);
                    double design = table.numbers(Columns.DESIGN)[row];
                    return " Those figures are stationary, but the annual extremes have been %s by about %s a decade. Under that trend, the current %s level (%d) is %s%s."
                            .formatted(
                                    change.value() > 0 ? "rising" : "falling",
                                    wording.amount(change.affine(0, Math.signum(change.value()))),
                                    Wording.period(table, row, result),
                                    result.get(Trend.CURRENT_YEAR),
                                    wording.amount(table, Columns.VALUE, row),
                                    Double.isNaN(design)
                                            ? ""
                                            : ", and its design level is "
                                                    + wording.amountLike(
                                                            design,
                                                            table.estimates(Columns.VALUE)
                                                                    .get(row)));
                })
                .orElse("");
    }

    private static String lifeLevel(Result result, Wording wording) {
        return result.find(Keys.LIFE_LEVELS)
                .filter(table -> !Double.isNaN(table.numbers(Columns.VALUE)[Wording.mainPeriodRow(table)]))
                .map(table ->
                        " For the %s %ss that follow, the level as safe as a steady %s one is %s: it is reached with a chance of %s%%."
                                .formatted(
                                        Figures.of(table.numbers(Columns.LIFE)[0]),
                                        Wording.periodUnit(result),
                                        Wording.period(table, Wording.mainPeriodRow(table), result),
                                        wording.amount(table, Columns.VALUE, Wording.mainPeriodRow(table)),
                                        Figures.of(
                                                100 * table.numbers(Columns.CHANCE)[Wording.mainPeriodRow(table)], 2)))
                .orElse("");
    }

    /** Says what the levels rest on besides measured values. */
    private static String record(Result result, Wording wording) {
        String bounds = result.find(Keys.UNMEASURED)
                .filter(count -> count.value() > 0)
                .map(count -> " The fit includes " + Figures.of(count.value())
                        + " values that are known only by their bounds.")
                .orElse("");
        return bounds
                + result.find(Keys.FLOOR)
                        .map(floor -> wording.amount(floor.value()))
                        .map(floor -> result.find(Keys.FLOOR_SHARE)
                                .map(share ->
                                        " %s%% of the extremes are %s, which is taken as a floor; the law is fitted to the others."
                                                .formatted(Figures.of(100 * share.value(), 2), floor))
                                .orElse(" No level is taken to go under " + floor + "."))
                        .orElse("");
    }

    private static String designLife(Result result, Wording wording) {
        if (result.find(Keys.LIFE_LEVELS).isPresent()) {
            return result.find(Keys.DESIGN_LIFE).stream()
                    .flatMap(life -> IntStream.range(0, life.rows().size())
                            .mapToObj(row -> " In that time a value %s %s has a chance of %s%%."
                                    .formatted(
                                            wording.beyond(),
                                            wording.amount(life.numbers(Columns.VALUE)[row]),
                                            Figures.roughly(life.estimates(Columns.CHANCE)
                                                    .get(row)
                                                    .affine(0, 100)))))
                    .collect(Collectors.joining());
        }
        Optional<Table> periods = result.find(Keys.RETURN_PERIODS);
        return result.find(Keys.DESIGN_LIFE)
                .map(life -> IntStream.range(0, life.rows().size())
                        // Without values of the user's own, the rows are the design levels, and the last is enough.
                        .filter(row -> periods.isPresent() || row == life.rows().size() - 1)
                        .mapToObj(row -> {
                            String value = wording.amount(life.numbers(Columns.VALUE)[row]);
                            String chance = "a chance of %s%% within %s years."
                                    .formatted(
                                            Figures.of(100 * life.numbers(Columns.CHANCE)[row], 2),
                                            Figures.of(life.numbers(Columns.LIFE)[row]));
                            return periods.map(table -> " A value %s %s %s, with %s"
                                            .formatted(
                                                    wording.beyond(),
                                                    value,
                                                    rarity(table.estimates(Columns.PERIOD)
                                                            .get(row)),
                                                    chance))
                                    .orElse(" The design level " + value + " is passed with " + chance);
                        })
                        .collect(Collectors.joining()))
                .orElse("");
    }

    private static String rarity(Estimate period) {
        if (period.value() < 1.2) {
            return "comes nearly every year";
        }
        return period.value() > 1e6
                ? "is out of reach of the best estimate"
                : "comes once in " + Figures.withInterval(period) + " years";
    }
}

package io.evt.analysis.finding;

import io.evt.analysis.wording.Figures;
import io.evt.analysis.wording.Wording;
import io.evt.core.outcome.Finding;
import io.evt.core.outcome.Topic;
import io.evt.core.result.Columns;
import io.evt.core.result.Keys;
import io.evt.core.result.Result;
import io.evt.core.result.Table;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says what return levels mean, and those of any values that were asked about. */
final class LevelFindings {
    private LevelFindings() {}

    static Optional<Finding> of(Result result, Wording wording) {
        return result.find(Keys.RETURN_LEVELS)
                .map(table -> (levels(table, result, wording) + designLife(result, wording)).strip())
                .filter(text -> !text.isEmpty())
                .map(text -> new Finding(Topic.RETURN_LEVELS, text));
    }

    private static String levels(Table table, Result result, Wording wording) {
        double[] periods = table.numbers(Columns.PERIOD);
        boolean usual = Arrays.stream(periods).anyMatch(period -> period == 100);
        String unit = result.get(Keys.PERIOD_UNIT).equals(Keys.YEARS) ? "-year" : "-block";
        int[] rows = IntStream.range(0, periods.length)
                .filter(row -> usual ? periods[row] == 10 || periods[row] == 100 : row == periods.length - 1)
                .filter(row -> !Double.isNaN(table.numbers(Columns.VALUE)[row]))
                .toArray();
        if (rows.length == 0) {
            return "";
        }
        String levels = Arrays.stream(rows)
                .mapToObj(row -> "the " + Figures.of(periods[row]) + unit + " level is "
                        + wording.amount(table, Columns.VALUE, row))
                .collect(Collectors.joining(", and "));
        int last = rows[rows.length - 1];
        String design = !table.has(Columns.DESIGN)
                ? ""
                : " To allow for the error of estimation, design for a %s%s level of %s."
                        .formatted(
                                Figures.of(periods[last]),
                                unit,
                                wording.amountLike(
                                        table.numbers(Columns.DESIGN)[last],
                                        table.estimates(Columns.VALUE).get(last)));
        return wording.sentence(levels) + " Such a level is passed once in that time, on average." + design;
    }

    private static String designLife(Result result, Wording wording) {
        Optional<Table> periods = result.find(Keys.RETURN_PERIODS);
        return result.find(Keys.DESIGN_LIFE)
                .filter(life -> periods.isPresent())
                .map(life -> " A value %s %s comes once in %s years, with a chance of %s within %s years."
                        .formatted(
                                wording.beyond(),
                                wording.amount(life.numbers(Columns.VALUE)[0]),
                                Figures.withInterval(periods.orElseThrow()
                                        .estimates(Columns.PERIOD)
                                        .get(0)),
                                Figures.of(100 * life.numbers(Columns.CHANCE)[0], 2) + "%",
                                Figures.of(life.numbers(Columns.LIFE)[0])))
                .orElse("");
    }
}

package io.evt.analysis.finding;

import io.evt.analysis.wording.Figures;
import io.evt.analysis.wording.Wording;
import io.evt.core.outcome.Finding;
import io.evt.core.outcome.Topic;
import io.evt.core.result.Columns;
import io.evt.core.result.Estimate;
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

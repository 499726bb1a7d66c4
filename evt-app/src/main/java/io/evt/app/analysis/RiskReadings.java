package io.evt.app.analysis;

import io.evt.app.input.Orientation;
import io.evt.core.result.Result;
import io.evt.core.result.Table;
import io.evt.core.series.Series;
import io.evt.risk.backtest.Ranking;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Says what a forecast, a backtest or the cluster measures mean. */
final class RiskReadings {
    static final Set<String> OF_EPISODES = Set.of("m1", "m3", "threshold", "theta");

    private RiskReadings() {}

    private static String quantity(Result result, Wording wording) {
        Object steps = result.settings().getOrDefault("horizon", 1);
        String noun = wording.subject().orientation().noun();
        String step = wording.step();
        if ("cumulative-excess".equals(result.settings().get("quantity"))) {
            return "the sum of the excesses over the threshold in the next %s %ss (not the total %s)"
                    .formatted(steps, step, noun);
        }
        if (!steps.equals(1)) {
            return "the total %s of the next %s %ss".formatted(noun, steps, step);
        }
        return wording.subject().orientation().isFinancial() ? "the next " + step + "'s " + noun : "the next " + noun;
    }

    static String forecast(Table table, Result result, Wording wording) {
        int row = Defaults.mainLevelIndex(table.numbers("level"));
        double level = table.numbers("level")[row];
        String valueAtRisk = "there is a %s chance that %s is %s %s, the %s value at risk (VaR)"
                .formatted(
                        Figures.percent(1 - level),
                        quantity(result, wording),
                        wording.subject().orientation().beyond(),
                        wording.amount(table, "var", row),
                        Figures.percent(level));
        String shortfall = Double.isFinite(table.numbers("es")[row])
                ? " If it is, expect " + wording.amount(table, "es", row) + ", the expected shortfall (ES)."
                : "";
        String money = !table.columns().contains("varAmount")
                ? ""
                : " On the position that is %s and %s."
                        .formatted(
                                Figures.of(table.numbers("varAmount")[row]),
                                Figures.of(table.numbers("esAmount")[row]));
        Series series = wording.subject().series();
        String date = series.isDated() ? "as of " + series.label(series.size() - 1) + " " : "";
        return wording.sentence(date + valueAtRisk) + shortfall + money;
    }

    static String backtest(Table table, Result result, Wording wording) {
        int row = Defaults.mainLevelIndex(table.numbers("level"));
        double violations = table.numbers("violations")[row];
        boolean dated = wording.subject().series().isDated();
        String count = "Over %s forecasts of %s%s, the %s VaR was violated %s, with %s expected."
                .formatted(
                        Figures.of(table.numbers("forecasts")[row]),
                        quantity(result, wording),
                        dated ? ", from " + result.settings().get("firstTarget") : "",
                        Figures.percent(table.numbers("level")[row]),
                        violations == 1 ? "once" : Figures.of(violations) + " times",
                        Figures.of(table.numbers("expected")[row], 2));
        if (Double.isNaN(Ranking.levelsPassed(result))) {
            return count + " The forecasts overlap, so there are no p-values.";
        }
        List<String> faults = new ArrayList<>();
        List<String> lowShortfalls = new ArrayList<>();
        for (int i = 0; i < table.rows().size(); i++) {
            String level = Figures.percent(table.numbers("level")[i]);
            if (table.numbers("pKupiec")[i] <= Ranking.SIGNIFICANCE) {
                boolean many = table.numbers("violations")[i] > table.numbers("expected")[i];
                faults.add((many ? "too many" : "too few") + " violations at " + level + " ("
                        + Figures.of(table.numbers("violations")[i]) + " for "
                        + Figures.of(table.numbers("expected")[i], 2) + " expected)");
            } else if (table.numbers("pConditionalCoverage")[i] <= Ranking.SIGNIFICANCE) {
                faults.add("violations that are not independent at " + level);
            }
            if (table.numbers("pShortfall")[i] <= Ranking.SIGNIFICANCE) {
                lowShortfalls.add(level);
            }
        }
        String verdict = faults.isEmpty()
                ? "The backtest of the VaR holds at every level. "
                : "The backtest fails, with " + String.join(", and ", faults) + ". ";
        return verdict
                + count
                + (lowShortfalls.isEmpty()
                        ? ""
                        : " The ES was too low at " + String.join(" and ", lowShortfalls) + ".");
    }

    static String episodes(Result result, Wording wording) {
        Orientation orientation = wording.subject().orientation();
        String clause = "an episode of %s %s %s has %s of them on average, which together (M3) %s %s"
                .formatted(
                        orientation.nouns(),
                        orientation.beyond(),
                        wording.amount(result.value("threshold").value()),
                        Figures.of(1 / result.value("theta").value(), 2),
                        orientation.isFinancial() && orientation.lower() ? "cost" : "come to",
                        wording.amount(result.value("m3")));
        return wording.sentence(clause)
                + " With the %ss in between counted too (M1), that is %s."
                        .formatted(
                                orientation.isFinancial() ? wording.step() : "value",
                                wording.amount(result.value("m1")));
    }
}

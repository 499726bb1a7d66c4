package io.evt.app.analysis;

import io.evt.app.input.Orientation;
import io.evt.core.result.Estimate;
import io.evt.core.result.Result;
import io.evt.core.result.Table;
import io.evt.risk.backtest.Ranking;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Says what a forecast, a backtest or the cluster measures mean. */
final class RiskReadings {
    private RiskReadings() {}

    private static int usualRow(Table table) {
        double[] levels = table.numbers("level");
        return IntStream.range(0, levels.length)
                .filter(i -> levels[i] == 0.99)
                .findFirst()
                .orElse(levels.length - 1);
    }

    private static String quantity(Result result, Orientation orientation) {
        Object steps = result.settings().getOrDefault("horizon", 1);
        if ("cumulative-excess".equals(result.settings().get("quantity"))) {
            return "sum of the excesses over the threshold in the next " + steps + " steps (not the total "
                    + orientation.noun() + ")";
        }
        return steps.equals(1)
                ? "next " + orientation.noun()
                : "total " + orientation.noun() + " of the next " + steps + " steps";
    }

    static String forecast(Table table, Result result, Orientation orientation) {
        int row = usualRow(table);
        DoubleUnaryOperator tail =
                level -> BigDecimal.ONE.subtract(BigDecimal.valueOf(level)).doubleValue();
        Estimate valueAtRisk = Estimate.of(table.numbers("var")[row])
                .withInterval(table.numbers("lower")[row], table.numbers("upper")[row]);
        double shortfall = table.numbers("es")[row];
        String money = table.columns().contains("varAmount")
                ? " On the position that is " + Figures.of(table.numbers("varAmount")[row]) + " and "
                        + Figures.of(table.numbers("esAmount")[row]) + "."
                : "";
        return "The " + quantity(result, orientation) + " has a "
                + Figures.percent(tail.applyAsDouble(table.numbers("level")[row])) + " chance of being "
                + orientation.beyond() + " the VaR of " + Readings.amount(valueAtRisk, orientation)
                + (Double.isFinite(shortfall)
                        ? "; if it is, expect " + Readings.amount(shortfall, orientation) + " (ES)."
                        : ".")
                + money;
    }

    static String backtest(Table table, Result result, Orientation orientation) {
        int row = usualRow(table);
        String count = "Over " + Figures.of(table.numbers("forecasts")[row]) + " forecasts of the "
                + quantity(result, orientation) + ", the " + Figures.percent(table.numbers("level")[row])
                + " VaR was violated " + Figures.of(table.numbers("violations")[row]) + " times, with "
                + Figures.of(table.numbers("expected")[row], 2) + " expected. ";
        if (Double.isNaN(Ranking.levelsPassed(result))) {
            return count + "The forecasts overlap, so there are no p-values.";
        }
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < table.rows().size(); i++) {
            String level = " at " + Figures.percent(table.numbers("level")[i]);
            if (table.numbers("pKupiec")[i] <= Ranking.SIGNIFICANCE) {
                faults.add((table.numbers("violations")[i] > table.numbers("expected")[i] ? "too many" : "too few")
                        + " violations" + level);
            } else if (table.numbers("pConditionalCoverage")[i] <= Ranking.SIGNIFICANCE) {
                faults.add("violations that are not independent" + level);
            }
        }
        return count
                + (faults.isEmpty()
                        ? "The backtest holds at every level."
                        : "The backtest fails, with " + String.join(", and ", faults) + ".");
    }

    static String episodes(Result result, Orientation orientation) {
        return "An episode of " + orientation.extremes() + " sums on average to "
                + Readings.amount(result.value("m3"), orientation) + " over its exceedances (M3), and to "
                + Readings.amount(result.value("m1"), orientation)
                + " over all its values (M1); a single exceedance averages "
                + Readings.amount(result.value("meanExceedance").value(), orientation) + ".";
    }
}

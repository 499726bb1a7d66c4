package io.evt.risk.forecast;

import io.evt.core.result.Require;
import io.evt.core.series.OrderStatistics;
import io.evt.core.series.Series;
import io.evt.spi.Forecast;
import java.util.Arrays;

/** Historical simulation: the next loss is one of the past ones. */
final class EmpiricalForecast implements Forecast {
    private final double[] ascending;

    EmpiricalForecast(Series losses) {
        ascending = losses.values();
        Arrays.sort(ascending);
    }

    @Override
    public double valueAtRisk(double level) {
        return OrderStatistics.quantileOfSorted(ascending, Require.probability("level", level));
    }

    @Override
    public double expectedShortfall(double level) {
        return integral(Require.probability("level", level), 1) / (1 - level);
    }

    @Override
    public double probabilityAbove(double loss) {
        return Arrays.stream(ascending).filter(value -> value > loss).count() / (double) ascending.length;
    }

    /** Returns the integral, between two levels, of the quantile function, which is linear between the values. */
    double integral(double from, double to) {
        int steps = ascending.length - 1;
        double sum = 0;
        for (int i = (int) (from * steps); i < steps && i < to * steps; i++) {
            double left = Math.max(from, (double) i / steps);
            double right = Math.min(to, (i + 1.0) / steps);
            sum += (right - left) * OrderStatistics.quantileOfSorted(ascending, (left + right) / 2);
        }
        return sum;
    }
}

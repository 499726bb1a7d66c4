package io.evt.estimators.peaks;

import io.evt.core.result.Estimate;
import io.evt.core.result.Result;
import io.evt.core.result.Table;
import io.evt.estimators.model.PhysicalMass;
import io.evt.estimators.model.PlottingPositions;
import io.evt.estimators.order.Thinning;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The tables of return levels and periods, in the same columns however they were estimated. */
public final class ReturnRows {
    private static final int CURVE_POINTS = 25;

    private ReturnRows() {}

    /** Returns the periods at which a curve is drawn: a geometric series up to ten times the one of interest, or twice the record if that is more. */
    public static DoubleStream curvePeriods(double first, double ofInterest, double recordLength) {
        double last = Math.max(10 * ofInterest, 2 * recordLength);
        return IntStream.range(0, CURVE_POINTS)
                .mapToDouble(i -> first * Math.pow(last / first, i / (CURVE_POINTS - 1.0)));
    }

    /** Returns the level of each period. */
    public static Table levels(double[] periods, List<Estimate> levels) {
        Table.Builder table =
                Table.withColumns("period", "value", "se", "lower", "upper").levels("value", "lower", "upper");
        for (int i = 0; i < periods.length; i++) {
            Estimate level = levels.get(i);
            table.row(periods[i], level.value(), level.standardError(), level.lower(), level.upper());
        }
        return table.build();
    }

    /** Returns the period of each level. */
    public static Table periods(double[] levels, DoubleFunction<Estimate> periodOf) {
        Table.Builder table =
                Table.withColumns("value", "period", "lower", "upper").levels("value");
        for (double level : levels) {
            Estimate period = periodOf.apply(level);
            table.row(level, period.value(), period.lower(), period.upper());
        }
        return table.build();
    }

    /** Returns the chance that each level is passed within a life. */
    public static Table chances(double[] levels, double life, DoubleFunction<Estimate> chanceOf) {
        Table.Builder table =
                Table.withColumns("value", "life", "chance", "lower", "upper").levels("value");
        for (double level : levels) {
            Estimate chance = chanceOf.apply(level);
            table.row(level, life, chance.value(), chance.lower(), chance.upper());
        }
        return table.build();
    }

    /**
     * Returns the observations with their periods, if those are over the shortest that is drawn.
     *
     * @param periodOf takes the share of the values that are larger
     */
    public static Table points(
            PlottingPositions observed, @Nullable PhysicalMass mass, DoubleUnaryOperator periodOf, double shortest) {
        Table.Builder points = Table.withColumns("period", "observed").levels("observed");
        for (int rank : Thinning.ranks(observed.size())) {
            double period =
                    periodOf.applyAsDouble(mass == null ? observed.above(rank) : mass.above(observed.above(rank)));
            if (period > shortest) {
                points.row(period, observed.value(rank));
            }
        }
        return points.build();
    }

    /** Returns the levels over a threshold, under which a fit says nothing, and leaves a warning for each of the others. */
    public static double[] above(double threshold, double[] levels, Result.Builder result) {
        Arrays.stream(levels)
                .filter(level -> level <= threshold)
                .forEach(level -> result.notice(
                        PeriodWarnings.belowThreshold(level, threshold).notice()));
        return Arrays.stream(levels).filter(level -> !(level <= threshold)).toArray();
    }
}

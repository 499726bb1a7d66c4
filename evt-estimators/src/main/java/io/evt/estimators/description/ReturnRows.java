package io.evt.estimators.description;

import io.evt.core.result.AnalysisException;
import io.evt.core.result.Estimate;
import io.evt.core.result.Notice;
import io.evt.core.result.Result;
import io.evt.core.result.Table;
import io.evt.core.series.Series;
import io.evt.estimators.model.PlottingPositions;
import io.evt.estimators.peaks.ReturnPoints;
import io.evt.spi.ReturnLevels;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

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

    /** Starts a table of return levels that has design levels. */
    public static Table.Builder withDesign() {
        return Table.withColumns("period", "value", "se", "lower", "upper", "design")
                .levels("value", "lower", "upper", "design");
    }

    /** Returns the level and the design level of each period. One that has none gets an empty row, and its cause is reported. */
    public static Table levels(ReturnLevels fit, double[] periods, Consumer<Notice> refusals) {
        Table.Builder table = withDesign();
        for (double period : periods) {
            try {
                Estimate level = fit.returnLevel(period);
                table.row(
                        period,
                        level.value(),
                        level.standardError(),
                        level.lower(),
                        level.upper(),
                        fit.designLevel(period));
            } catch (AnalysisException e) {
                refusals.accept(e.notice());
                table.row(period, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
            }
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

    /** Returns annual maxima with their periods, if those are over the shortest that is drawn. */
    public static Table pointsOfYears(Series maxima, double shortest) {
        return ReturnPoints.of(PlottingPositions.of(maxima.values()), null, share -> 1 / share, shortest);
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

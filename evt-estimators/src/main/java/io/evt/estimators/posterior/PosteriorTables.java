package io.evt.estimators.posterior;

import io.evt.core.result.DetailKeys;
import io.evt.core.result.Estimate;
import io.evt.core.result.Keys;
import io.evt.core.result.Result;
import io.evt.core.result.Table;
import io.evt.estimators.model.PhysicalMass;
import io.evt.estimators.model.PlottingPositions;
import io.evt.estimators.order.Thinning;
import io.evt.estimators.peaks.CurvePeriods;
import io.evt.estimators.peaks.PeriodWarnings;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The answers of a posterior as tables. */
final class PosteriorTables {

    private PosteriorTables() {}

    private static Result.Builder withUnit(TailPosterior posterior) {
        return Result.builder().put(Keys.PERIOD_UNIT, posterior.recurrence().unit());
    }

    static Result levels(TailPosterior posterior, double[] periods) {
        Result.Builder result = withUnit(posterior);
        Arrays.stream(periods)
                .filter(period -> !posterior.hasLevel(period))
                .forEach(period -> result.notice(posterior.tooShort(period)));
        Recurrence recurrence = posterior.recurrence();
        PeriodWarnings.farOut(periods, recurrence.observed(), recurrence.unit()).ifPresent(result::notice);
        return result.put(Keys.RETURN_LEVELS, levelTable(posterior, periods)).build();
    }

    private static Table levelTable(TailPosterior posterior, double[] periods) {
        Table.Builder table = Table.withColumns("period", "value", "se", "lower", "upper", "design")
                .levels("value", "lower", "upper", "design");
        for (double period : periods) {
            boolean exists = posterior.hasLevel(period);
            Estimate level = exists ? posterior.returnLevel(period) : Estimate.of(Double.NaN);
            table.row(
                    period,
                    level.value(),
                    level.standardError(),
                    level.lower(),
                    level.upper(),
                    exists ? posterior.designLevel(period) : Double.NaN);
        }
        return table.build();
    }

    /** Returns the levels of which the fit can speak, and leaves a warning for each of the others. */
    private static double[] answerable(TailPosterior posterior, double[] levels, Result.Builder result) {
        double lowest = posterior.basis().lowest();
        Arrays.stream(levels)
                .filter(level -> level <= lowest)
                .forEach(level -> result.notice(
                        PeriodWarnings.belowThreshold(level, lowest).notice()));
        return Arrays.stream(levels).filter(level -> !(level <= lowest)).toArray();
    }

    static Result periods(TailPosterior posterior, double[] levels) {
        Table.Builder table =
                Table.withColumns("value", "period", "lower", "upper").levels("value");
        Result.Builder result = withUnit(posterior);
        for (double level : answerable(posterior, levels, result)) {
            Estimate period = posterior.returnPeriod(level);
            table.row(level, period.value(), period.lower(), period.upper());
        }
        return result.put(Keys.RETURN_PERIODS, table.build()).build();
    }

    static Result designLife(TailPosterior posterior, double life, double[] levels) {
        Table.Builder table =
                Table.withColumns("value", "life", "chance", "lower", "upper").levels("value");
        Result.Builder result = withUnit(posterior);
        for (double level : answerable(posterior, levels, result)) {
            Estimate chance = posterior.chanceWithin(life, level);
            table.row(level, life, chance.value(), chance.lower(), chance.upper());
        }
        return result.put(Keys.DESIGN_LIFE, table.build()).build();
    }

    static Result curves(TailPosterior posterior, double period) {
        Recurrence recurrence = posterior.recurrence();
        PlottingPositions observed = posterior.basis().points().get();
        PhysicalMass mass = posterior.basis().mass();
        double blocks = recurrence.observed() * recurrence.blocks();
        boolean maxima = posterior.basis().maxima();
        double shortest = 1.1
                * Math.max(
                        recurrence.countsPeaks() ? recurrence.observed() / observed.total() : 0,
                        1 / recurrence.frequency(Double.POSITIVE_INFINITY));
        Table.Builder points = Table.withColumns("period", "observed").levels("observed");
        for (int i : Thinning.ranks(observed.size())) {
            double share = mass == null ? observed.above(i) : mass.above(observed.above(i));
            double seen = 1 / recurrence.frequency(maxima ? -Math.log1p(-share) : share * observed.total() / blocks);
            if (seen > shortest) {
                points.row(seen, observed.value(i));
            }
        }
        double[] periods = CurvePeriods.from(shortest, period, recurrence.observed())
                .filter(posterior::hasLevel)
                .toArray();
        Result.Builder result = Result.builder()
                .put(DetailKeys.RETURN_CURVE, levelTable(posterior, periods))
                .put(DetailKeys.RETURN_POINTS, points.build());
        return (posterior.hasLevel(period)
                        ? result.put(DetailKeys.LEVEL_POSTERIOR, distribution(posterior, period))
                        : result)
                .build();
    }

    private static Table distribution(TailPosterior posterior, double period) {
        double logIntensity = posterior.recurrence().logIntensity(period);
        double[] probabilities = IntStream.rangeClosed(1, 99)
                .mapToDouble(percent -> percent / 100.0)
                .toArray();
        double[] levels = posterior.draws.quantiles(draw -> draw.level(logIntensity), probabilities);
        Table.Builder table =
                Table.withColumns("level", "probability", "period").levels("level");
        IntStream.range(0, levels.length).forEach(i -> table.row(levels[i], probabilities[i], period));
        return table.build();
    }
}

package io.evt.estimators.fit;

import io.evt.core.resampling.Parallel;
import io.evt.core.result.Control;
import io.evt.core.result.Estimate;
import io.evt.core.result.Keys;
import io.evt.core.result.Notice;
import io.evt.core.result.Require;
import io.evt.core.result.Result;
import io.evt.core.result.Table;
import io.evt.estimators.model.Exposure;
import io.evt.estimators.model.PhysicalMass;
import io.evt.estimators.peaks.PeriodWarnings;
import java.util.List;
import java.util.function.BiConsumer;
import org.apache.commons.math3.stat.StatUtils;

/** The levels of a whole year and of a design life, for a fit whose law changes. */
final class ExposureTables {
    private ExposureTables() {}

    static Result allYear(TailFit fit, double[] periods) {
        Exposures exposures = new Exposures(fit);
        if (!exposures.changesWithinYear()) {
            return Result.builder().build();
        }
        Exposure year = exposures.ofYear();
        Table.Builder table =
                Table.withColumns("period", "value", "se", "lower", "upper").levels("value", "lower", "upper");
        List<Estimate> levels = levels(fit, year, periods);
        for (int i = 0; i < periods.length; i++) {
            Estimate level = levels.get(i);
            table.row(periods[i], level.value(), level.standardError(), level.lower(), level.upper());
        }
        return Result.builder().put(Keys.ALL_YEAR_LEVELS, table.build()).build();
    }

    static Result allYearPeriods(TailFit fit, double[] levels) {
        Exposures exposures = new Exposures(fit);
        Result.Builder result = Result.builder();
        if (exposures.changesWithinYear()) {
            Table.Builder table =
                    Table.withColumns("value", "period", "lower", "upper").levels("value");
            forEachPeriod(
                    fit,
                    exposures.ofYear(),
                    levels,
                    result,
                    (level, period) -> table.row(level, period.value(), period.lower(), period.upper()));
            result.put(Keys.ALL_YEAR_PERIODS, table.build());
        }
        return result.build();
    }

    /** Visits the levels of which the fit can speak, and leaves a warning for each of the others. */
    private static void forEachPeriod(
            TailFit fit,
            Exposure exposure,
            double[] levels,
            Result.Builder result,
            BiConsumer<Double, Estimate> visitor) {
        for (double level : levels) {
            if (!exposure.maxima() && level <= highestThreshold(fit, exposure)) {
                result.notice(PeriodWarnings.belowThreshold(level, highestThreshold(fit, exposure))
                        .notice());
            } else {
                visitor.accept(
                        level,
                        fit.period(
                                Require.finite("value", level), uncertainty -> uncertainty.reduced(exposure, level)));
            }
        }
    }

    static Result lifeLevels(TailFit fit, double life, double[] periods) {
        Table.Builder table = Table.withColumns("period", "life", "chance", "value", "se", "lower", "upper")
                .levels("value", "lower", "upper");
        Exposure exposure = new Exposures(fit).ofLife(life);
        PhysicalMass mass = fit.circumstances.mass();
        List<Estimate> levels = levels(fit, exposure, periods);
        for (int i = 0; i < periods.length; i++) {
            Estimate level = levels.get(i);
            // A level on a physical limit has the chance of that limit, whatever period was asked for.
            double period = mass != null && level.value() == mass.limit()
                    ? fit.period(mass.limit(), uncertainty -> uncertainty.reduced(exposure, mass.limit()))
                            .value()
                    : periods[i];
            table.row(
                    periods[i],
                    life,
                    fit.chanceWithin(life, period),
                    level.value(),
                    level.standardError(),
                    level.lower(),
                    level.upper());
        }
        return withCaveat(fit).put(Keys.LIFE_LEVELS, table.build()).build();
    }

    private static List<Estimate> levels(TailFit fit, Exposure exposure, double[] periods) {
        return Parallel.map(periods.length, i -> {
            Estimate level = fit.level(
                    Require.positive("period", periods[i]),
                    (uncertainty, reduced) -> uncertainty.level(exposure, reduced));
            return exposure.maxima() || level.value() > highestThreshold(fit, exposure)
                    ? level
                    : Estimate.of(Double.NaN);
        });
    }

    /** A GPD says nothing of a level that lies under the threshold in some season. */
    private static double highestThreshold(TailFit fit, Exposure exposure) {
        return fit.sample.units().restore(StatUtils.max(exposure.offsets()));
    }

    static Result designLife(TailFit fit, double life, double[] levels) {
        Exposure exposure = new Exposures(fit).ofLife(life);
        Table.Builder table =
                Table.withColumns("value", "life", "chance", "lower", "upper").levels("value");
        Result.Builder result = withCaveat(fit);
        forEachPeriod(
                fit,
                exposure,
                levels,
                result,
                (level, period) -> table.row(
                        level,
                        life,
                        fit.chanceWithin(life, period.value()),
                        fit.chanceWithin(life, period.upper()),
                        fit.chanceWithin(life, period.lower())));
        return result.put(Keys.DESIGN_LIFE, table.build()).build();
    }

    private static Result.Builder withCaveat(TailFit fit) {
        boolean steady = !new Exposures(fit).hasClock()
                && !fit.circumstances.covariates().all().stream().allMatch(Effect::isSeasonal);
        return Result.builder()
                .notices(
                        steady
                                ? List.of(Notice.of(
                                                "steady-life",
                                                "No covariate is the time, so the law is taken to stay as it is throughout the design life.")
                                        .remedy("let it change", Control.TREND))
                                : List.of());
    }
}

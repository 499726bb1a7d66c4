package io.evt.analysis.recipe;

import io.evt.analysis.choice.Choice;
import io.evt.analysis.choice.Defaults;
import io.evt.analysis.choice.Plan;
import io.evt.analysis.task.Task;
import io.evt.core.diagnosis.Codes;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Columns;
import io.evt.core.result.DetailKeys;
import io.evt.core.result.Keys;
import io.evt.core.result.Result;
import io.evt.estimators.fit.TailFit;
import io.evt.estimators.posterior.TailPosterior;
import java.util.Arrays;

/** What is asked of a fitted law beyond its parameters: its test, its return levels, and the periods of given values. */
final class FitQuestions {
    private static final double PROFILED_PERIOD = 100;
    static final double USUAL_LIFE = 50;

    private FitQuestions() {}

    /** Returns a fit's result with the answers added. A question that cannot be answered leaves a warning. */
    static Result answer(TailFit fit, Result parameters, Plan plan) {
        boolean details = plan.choices().isOn(Choice.DETAILS);
        Result.Builder result = parameters.toBuilder().include(fit.goodnessOfFit());
        if (details) {
            result.include(fit.diagnostics());
        }
        try {
            result.include(fit.returnLevels(periods(plan))).include(fit.allYearLevels(periods(plan)));
            plan.choices().find(Choice.LIFE).ifPresent(life -> {
                result.include(fit.lifeLevels(life, periods(plan)));
                if (plan.choices().has(Choice.VALUES)) {
                    result.include(fit.designLife(life, plan.values()));
                }
            });
            if (details) {
                result.include(
                        plan.wants(DetailKeys.LEVEL_PROFILE)
                                ? fit.returnCurves(PROFILED_PERIOD)
                                : fit.returnCurve(PROFILED_PERIOD));
            }
            if (plan.choices().has(Choice.VALUES)) {
                Result allYear = fit.allYearPeriods(plan.values());
                result.include(allYear).include(fit.returnPeriods(plan.values()));
                // What is out of reach in one season is no news.
                allYear.find(Keys.ALL_YEAR_PERIODS)
                        .filter(table ->
                                Arrays.stream(table.numbers(Columns.PERIOD)).allMatch(Double::isFinite))
                        .ifPresent(table -> result.withoutNotices(Codes.BEYOND_END_POINT));
            }
        } catch (AnalysisException e) {
            result.notice(Task.cause(e, plan.orientation()));
        }
        return result.build();
    }

    static double[] periods(Plan plan) {
        return plan.choices().numbers(Choice.PERIODS, Defaults.PERIODS);
    }

    /** Returns the same of a posterior, which has no test of its own. */
    static Result answer(TailPosterior posterior, Result parameters, Plan plan) {
        Result.Builder result = parameters.toBuilder();
        try {
            result.include(posterior.returnLevels(periods(plan)));
            if (plan.choices().isOn(Choice.DETAILS)) {
                result.include(posterior.returnCurves(PROFILED_PERIOD));
            }
            if (plan.choices().has(Choice.VALUES)) {
                result.include(posterior.returnPeriods(plan.values()));
            }
        } catch (AnalysisException e) {
            result.notice(Task.cause(e, plan.orientation()));
        }
        return result.build();
    }

    /** Returns answers with the chances of the values that have a period; or, if only a life was given, those of the design levels. */
    static Result withDesignLife(Result answers, TailPosterior posterior, Plan plan) {
        return answers.find(Keys.RETURN_PERIODS)
                .map(periods -> periods.numbers(Columns.VALUE))
                .or(() -> answers.find(Keys.RETURN_LEVELS)
                        .filter(levels -> plan.choices().has(Choice.LIFE)
                                && !plan.choices().has(Choice.VALUES))
                        .map(levels -> Arrays.stream(levels.numbers(Columns.DESIGN))
                                .filter(Double::isFinite)
                                .toArray()))
                .map(values -> answers.toBuilder()
                        .include(posterior.designLife(plan.choices().or(Choice.LIFE, USUAL_LIFE), values))
                        .build())
                .orElse(answers);
    }
}

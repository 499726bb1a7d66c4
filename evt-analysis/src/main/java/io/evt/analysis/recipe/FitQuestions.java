package io.evt.analysis.recipe;

import io.evt.analysis.choice.Choice;
import io.evt.analysis.choice.Defaults;
import io.evt.analysis.choice.Plan;
import io.evt.analysis.task.Task;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Result;
import io.evt.estimators.fit.TailFit;
import io.evt.estimators.posterior.TailPosterior;

/** What is asked of a fitted law beyond its parameters: its test, its return levels, and the periods of given values. */
final class FitQuestions {
    private static final double PROFILED_PERIOD = 100;

    private FitQuestions() {}

    /** Returns a fit's result with the answers added. A question that cannot be answered leaves a warning. */
    static Result answer(TailFit fit, Result parameters, Plan plan) {
        boolean details = plan.choices().isOn(Choice.DETAILS);
        Result.Builder result = parameters.toBuilder().include(fit.goodnessOfFit());
        if (details) {
            result.include(fit.diagnostics());
        }
        try {
            result.include(fit.returnLevels(periods(plan)));
            if (details) {
                result.include(fit.returnCurves(PROFILED_PERIOD));
            }
            if (plan.choices().has(Choice.VALUES)) {
                result.include(fit.returnPeriods(plan.values()));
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
}

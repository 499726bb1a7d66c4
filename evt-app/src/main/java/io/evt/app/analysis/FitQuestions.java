package io.evt.app.analysis;

import io.evt.app.input.Orientation;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Result;
import io.evt.estimators.fit.TailFit;
import java.util.Arrays;

/**
 * What is asked of a fitted law, beyond its parameters.
 *
 * @param periods the return periods
 * @param values the levels whose return periods are wanted, in the sign in which the user wrote them
 * @param details whether the tables of the diagnostic plots are wanted
 */
public record FitQuestions(double[] periods, double[] values, boolean details) {
    private static final double PROFILED_PERIOD = 100;

    /** Returns a fit's result with the answers added. A question that cannot be answered leaves a warning. */
    public Result answer(TailFit fit, Result parameters, Orientation orientation) {
        Result.Builder result = parameters.toBuilder().include(fit.goodnessOfFit());
        if (details) {
            result.include(fit.diagnostics());
        }
        try {
            result.include(fit.returnLevels(periods));
            if (details) {
                result.include(fit.returnCurves(PROFILED_PERIOD));
            }
            if (values.length > 0) {
                result.include(fit.returnPeriods(
                        Arrays.stream(values).map(orientation::convert).toArray()));
            }
        } catch (AnalysisException e) {
            result.warning(e.toWarning());
        }
        return result.build();
    }
}

package io.evt.analysis.recipe;

import io.evt.analysis.choice.Choice;
import io.evt.analysis.choice.Plan;
import io.evt.analysis.finding.TailFindings;
import io.evt.analysis.task.Task;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Control;
import io.evt.core.result.Notice;
import io.evt.core.result.Result;
import io.evt.core.series.Blocking;
import io.evt.core.series.Series;
import io.evt.core.subject.Subject;
import io.evt.estimators.fit.GevFit;
import io.evt.estimators.fit.GevFitter;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The GEV of block maxima, or of values that are maxima already. */
public final class GevRecipe implements TaskRecipe {
    static final String MODEL = "gev";

    /** More values a year than this are unlikely to be block maxima. */
    private static final int MOST_BLOCKS = 60;

    private static final Notice NOT_MAXIMA = Notice.of(
                    "not-maxima",
                    "Every value was taken as a block maximum, but there are over %{perYear} a year.",
                    MOST_BLOCKS)
            .remedy("take the annual maxima", Control.BLOCK, "year");

    @Override
    public List<Task> tasks(Plan plan) {
        return Task.ofWays(
                MODEL,
                plan,
                GevFitter.Estimation.values(),
                (estimation, subject) -> fit(estimation, subject, plan),
                TailFindings::ofFit);
    }

    static GevFitter fitter(Plan plan) {
        return GevFitter.withDefaults().withIntervals(plan.intervals(), plan.bootstrap());
    }

    static Result fit(GevFitter.Estimation estimation, Subject subject, Plan plan) {
        Series series = subject.series();
        Optional<Blocking> blocking = plan.choices().find(Choice.BLOCKS);
        boolean notMaxima = blocking.isEmpty()
                && series.size() > MOST_BLOCKS * series.observedYears().orElse(Double.POSITIVE_INFINITY);
        GevFitter fitter = fitter(plan).withEstimation(estimation);
        GevFit fit;
        try {
            fit = blocking.map(rule -> rule.cut(series))
                    .map(blocks -> fitter.withCovariates(ChosenCovariates.of(plan.choices(), subject, blocks::means))
                            .fit(blocks))
                    .orElseGet(() -> fitter.withCovariates(
                                    ChosenCovariates.of(plan.choices(), subject, UnaryOperator.identity()))
                            .fit(series));
        } catch (AnalysisException e) {
            throw notMaxima
                    ? new AnalysisException(
                            Notice.of(e.code(), "The fit failed.").and(NOT_MAXIMA))
                    : e;
        }
        Result parameters = fit.toResult().toBuilder()
                .notices(notMaxima ? List.of(NOT_MAXIMA) : List.of())
                .build();
        return FitQuestions.answer(fit, parameters, plan);
    }
}

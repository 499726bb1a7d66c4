package io.evt.analysis.recipe;

import io.evt.analysis.choice.Choice;
import io.evt.analysis.choice.Plan;
import io.evt.analysis.task.Task;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Control;
import io.evt.core.result.Notice;
import io.evt.core.result.Result;
import io.evt.core.series.Blocking;
import io.evt.core.series.Blocks;
import io.evt.core.series.Series;
import io.evt.core.subject.Subject;
import io.evt.estimators.fit.GevFit;
import io.evt.estimators.fit.GevFitter;
import io.evt.estimators.posterior.BayesianFitter;
import io.evt.estimators.posterior.TailPosterior;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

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
        return BayesianFits.among(
                MODEL,
                plan,
                GevFitter.Estimation.values(),
                (estimation, subject) -> fit(estimation, subject, plan),
                (fitter, subject) -> posterior(fitter, subject.series(), plan));
    }

    private static Result posterior(BayesianFitter fitter, Series series, Plan plan) {
        return ofMaxima(series, plan, blocks -> {
            TailPosterior posterior = blocks.map(fitter::fit).orElseGet(() -> fitter.fit(series));
            return FitQuestions.answer(posterior, posterior.toResult(), plan);
        });
    }

    /** Fits the chosen blocks, if any; and says so if values that cannot be maxima were taken for them. */
    private static Result ofMaxima(Series series, Plan plan, Function<Optional<Blocks>, Result> fit) {
        Optional<Blocking> blocking = plan.choices().find(Choice.BLOCKS);
        boolean notMaxima = blocking.isEmpty()
                && series.size() > MOST_BLOCKS * series.observedYears().orElse(Double.POSITIVE_INFINITY);
        try {
            return fit.apply(blocking.map(rule -> rule.cut(series))).toBuilder()
                    .notices(notMaxima ? List.of(NOT_MAXIMA) : List.of())
                    .build();
        } catch (AnalysisException e) {
            throw notMaxima
                    ? new AnalysisException(
                            Notice.of(e.code(), "The fit failed.").and(NOT_MAXIMA))
                    : e;
        }
    }

    static GevFitter fitter(Plan plan) {
        return GevFitter.withDefaults().withIntervals(plan.intervals(), plan.bootstrap());
    }

    private static Result fit(GevFitter.Estimation estimation, Subject subject, Plan plan) {
        return ofMaxima(subject.series(), plan, blocks -> {
            GevFitter fitter = fitter(plan)
                    .withEstimation(estimation)
                    .withCovariates(ChosenCovariates.of(plan.choices(), subject, blocks));
            GevFit fit = blocks.map(fitter::fit).orElseGet(() -> fitter.fit(subject.series()));
            return FitQuestions.answer(fit, fit.toResult(), plan);
        });
    }
}

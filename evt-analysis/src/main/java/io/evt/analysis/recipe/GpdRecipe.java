package io.evt.analysis.recipe;

import io.evt.analysis.choice.Choice;
import io.evt.analysis.choice.Plan;
import io.evt.analysis.finding.TailFindings;
import io.evt.analysis.task.Task;
import io.evt.core.result.Result;
import io.evt.core.result.SettingException;
import io.evt.core.subject.Subject;
import io.evt.estimators.fit.ClusterAdjustment;
import io.evt.estimators.fit.GpdFit;
import io.evt.estimators.fit.GpdFitter;
import io.evt.estimators.posterior.BayesianFitter;
import io.evt.estimators.posterior.TailPosterior;
import io.evt.estimators.theta.Clusters;
import io.evt.estimators.theta.ExceedanceIndex;
import java.util.List;
import java.util.Optional;

/** The GPD of the peaks over a threshold, exactly as it was chosen. */
public final class GpdRecipe implements TaskRecipe {
    static final String MODEL = "gpd";

    @Override
    public List<Task> tasks(Plan plan) {
        if (adjustment(plan) != ClusterAdjustment.NONE && Peaks.areDeclustered(plan)) {
            throw new SettingException(
                    "An adjustment for clustering is for peaks that have not been declustered. Leave one of the two out.");
        }
        return BayesianFits.among(
                MODEL,
                plan,
                GpdFitter.Estimation.values(),
                (estimation, subject) -> fit(estimation, Peaks.asChosen(subject.series(), plan), subject, plan),
                (fitter, subject) -> posterior(fitter, Peaks.asChosen(subject.series(), plan), plan));
    }

    private static Result posterior(BayesianFitter fitter, Peaks peaks, Plan plan) {
        TailPosterior posterior = fitter.fit(peaks.values());
        return FitQuestions.answer(posterior, checked(posterior.toResult(), peaks, plan), plan);
    }

    /** Returns a fit's result with how its peaks were found, and a warning if they cluster and nothing allows for that. */
    private static Result checked(Result fit, Peaks peaks, Plan plan) {
        Result.Builder result = peaks.describe(fit).toBuilder();
        if (adjustment(plan) == ClusterAdjustment.NONE && !Peaks.areDeclustered(plan)) {
            Clusters.notice(peaks.values()).ifPresent(result::notice);
        }
        return result.build();
    }

    private static ClusterAdjustment adjustment(Plan plan) {
        return plan.choices().or(Choice.ADJUSTMENT, ClusterAdjustment.NONE);
    }

    static Result fit(GpdFitter.Estimation estimation, Peaks peaks, Subject subject, Plan plan) {
        GpdFit fit = GpdFitter.withDefaults()
                .withIntervals(plan.intervals(), plan.bootstrap())
                .withEstimation(estimation)
                .withCovariates(ChosenCovariates.of(plan.choices(), subject, Optional.empty()))
                .fit(peaks.values());
        ClusterAdjustment adjustment = adjustment(plan);
        if (adjustment != ClusterAdjustment.NONE) {
            double theta = plan.choices()
                    .find(Choice.THETA)
                    .orElseGet(() -> ExceedanceIndex.intervals().theta(peaks.values()));
            fit = fit.withAdjustment(adjustment, theta);
        }
        return FitQuestions.answer(fit, checked(fit.toResult(), peaks, plan), plan);
    }

    /** Returns the task of a fit to returns. It has no return levels, because the risk of a market keeps changing. */
    public static Task withoutLevels(Plan plan) {
        return Task.of(
                MODEL,
                subject -> {
                    Peaks peaks = Peaks.of(subject.series(), plan);
                    GpdFit fit = GpdFitter.withDefaults().fit(peaks.values());
                    return peaks.describe(fit.toResult()).toBuilder()
                            .include(fit.diagnostics())
                            .build();
                },
                TailFindings::ofShape);
    }

    /** Returns the task of a fit to values whose rate is unknown, declustered if they plainly cluster. It says why it has no levels. */
    public static Task ofUnknownRate(Plan plan) {
        return Task.of(
                MODEL,
                subject -> {
                    Peaks all = Peaks.of(subject.series(), plan);
                    boolean clustered = Clusters.notice(all.values()).isPresent();
                    return fit(
                            GpdFitter.Estimation.LIKELIHOOD,
                            clustered ? all.declustered(plan) : all,
                            subject,
                            plan.with(Choice.DECLUSTERING, clustered));
                },
                TailFindings::ofFit);
    }
}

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
import io.evt.estimators.theta.Clusters;
import io.evt.estimators.theta.ExceedanceIndex;
import java.util.List;
import java.util.function.UnaryOperator;

/** The GPD of the peaks over a threshold, exactly as it was chosen. */
public final class GpdRecipe implements TaskRecipe {
    static final String MODEL = "gpd";

    @Override
    public List<Task> tasks(Plan plan) {
        if (adjustment(plan) != ClusterAdjustment.NONE && Peaks.areDeclustered(plan)) {
            throw new SettingException(
                    "An adjustment for clustering is for peaks that have not been declustered. Leave one of the two out.");
        }
        return Task.ofWays(
                MODEL,
                plan,
                GpdFitter.Estimation.values(),
                (estimation, subject) -> fit(estimation, Peaks.asChosen(subject.series(), plan), subject, plan),
                TailFindings::ofFit);
    }

    private static ClusterAdjustment adjustment(Plan plan) {
        return plan.choices().or(Choice.ADJUSTMENT, ClusterAdjustment.NONE);
    }

    static Result fit(GpdFitter.Estimation estimation, Peaks peaks, Subject subject, Plan plan) {
        GpdFit fit = GpdFitter.withDefaults()
                .withIntervals(plan.intervals(), plan.bootstrap())
                .withEstimation(estimation)
                .withCovariates(ChosenCovariates.of(plan.choices(), subject, UnaryOperator.identity()))
                .fit(peaks.values());
        ClusterAdjustment adjustment = adjustment(plan);
        if (adjustment != ClusterAdjustment.NONE) {
            double theta = plan.choices()
                    .find(Choice.THETA)
                    .orElseGet(() -> ExceedanceIndex.intervals().theta(peaks.values()));
            fit = fit.withAdjustment(adjustment, theta);
        }
        Result.Builder result = peaks.describe(fit.toResult()).toBuilder();
        if (adjustment == ClusterAdjustment.NONE && !Peaks.areDeclustered(plan)) {
            Clusters.notice(peaks.values()).ifPresent(result::notice);
        }
        return FitQuestions.answer(fit, result.build(), plan);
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
}

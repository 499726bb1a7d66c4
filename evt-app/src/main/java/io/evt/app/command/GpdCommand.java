package io.evt.app.command;

import io.evt.app.analysis.FitQuestions;
import io.evt.app.analysis.Peaks;
import io.evt.app.analysis.Task;
import io.evt.core.result.Result;
import io.evt.core.result.SettingException;
import io.evt.estimators.fit.ClusterAdjustment;
import io.evt.estimators.fit.GpdFit;
import io.evt.estimators.fit.GpdFitter;
import io.evt.estimators.theta.Clusters;
import io.evt.estimators.theta.ExceedanceIndex;
import io.evt.spi.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "gpd",
        description = {
            "Fit the generalised Pareto law to the peaks over a threshold.",
            "--table thresholds shows how the fit changes with the threshold."
        },
        footer = "  evt fit gpd examples/data/sp500.csv --prices --quantile 0.95 --decluster")
final class GpdCommand extends AnalysisCommand {
    @Option(
            names = "--method",
            split = ",",
            paramLabel = "likelihood|pwm|moment|all",
            order = 1,
            description = "How to estimate (default: likelihood).")
    List<String> methods = new ArrayList<>();

    @Option(
            names = "--adjust",
            paramLabel = "cluster-rate|tail-probability",
            order = 14,
            description = "Allow for clustering: the first lowers the levels, the second (Sapp) raises them.")
    String adjust = "none";

    @Option(
            names = "--theta",
            paramLabel = "THETA",
            order = 14,
            description = "The extremal index of --adjust (default: the intervals estimate).")
    @Nullable
    Double theta;

    @Mixin
    ReturnOptions returns = new ReturnOptions();

    @Mixin
    PeakOptions peaks = new PeakOptions();

    @Mixin
    CovariateOptions covariates = new CovariateOptions();

    @Override
    List<String> extraColumns() {
        return covariates.columns();
    }

    @Override
    List<Task> tasks() {
        ClusterAdjustment adjustment = Spellings.parse("--adjust", adjust, ClusterAdjustment.values());
        if (adjustment == ClusterAdjustment.NONE ? theta != null : peaks.declusters()) {
            throw new SettingException(
                    "--theta needs --adjust, and --adjust is for peaks that have not been declustered.");
        }
        Settings settings = settings(peaks.threshold);
        FitQuestions questions = returns.questions(this);
        GpdFitter fitter = GpdFitter.withDefaults().withIntervals(returns.interval, returns.bootstrap(this));
        return Variants.tasks("gpd", methods, GpdFitter.Estimation.values(), (estimation, subject) -> {
            Peaks chosen = peaks.peaks(subject.series(), settings);
            GpdFit fit = fitter.withEstimation(estimation)
                    .withCovariates(covariates.covariates(subject, UnaryOperator.identity()))
                    .fit(chosen.values());
            if (adjustment != ClusterAdjustment.NONE) {
                fit = fit.withAdjustment(
                        adjustment,
                        theta != null ? theta : ExceedanceIndex.intervals().theta(chosen.values()));
            }
            Result.Builder result = chosen.describe(fit.toResult()).toBuilder();
            if (adjustment == ClusterAdjustment.NONE && !peaks.declusters()) {
                Clusters.caution(chosen.values()).ifPresent(result::warning);
            }
            return questions.answer(fit, result.build(), subject.orientation());
        });
    }
}

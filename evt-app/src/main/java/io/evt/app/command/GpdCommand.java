package io.evt.app.command;

import io.evt.analysis.Request;
import io.evt.analysis.wording.Spellings;
import io.evt.core.result.SettingException;
import io.evt.estimators.fit.ClusterAdjustment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "gpd",
        description = {
            "Fit the generalised Pareto law to the peaks over a threshold.",
            "For return levels that allow for the threshold and for clustering, see 'evt levels'.",
            "--table thresholds shows how the fit changes with the threshold."
        },
        footer = {
            "  evt fit gpd examples/data/sp500.csv --prices --quantile 0.95 --decluster",
            "  evt fit gpd examples/data/seattle.csv --threshold-on harmonics:1 --scale harmonics:1"
        })
final class GpdCommand extends AnalysisCommand {
    @Option(
            names = "--method",
            split = ",",
            paramLabel = "likelihood|pwm|moment|bayes|all",
            hideParamSyntax = true,
            order = 1,
            description = "How to estimate (default: likelihood); all is the first three.")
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
    PriorOptions prior = new PriorOptions();

    @Mixin
    ReturnOptions returns = new ReturnOptions();

    @Mixin
    PeakOptions peaks = new PeakOptions();

    @Mixin
    CovariateOptions covariates = new CovariateOptions();

    @Option(
            names = "--threshold-on",
            split = ",",
            paramLabel = "C",
            order = 17,
            description = "Covariates that the threshold follows, at one quantile (default: 0.95); also time.")
    List<String> thresholdOn = new ArrayList<>();

    @Mixin
    ClaimOptions claims = new ClaimOptions();

    @Override
    Request request() {
        ClusterAdjustment adjustment = Spellings.parse("--adjust", adjust, ClusterAdjustment.values());
        if (adjustment == ClusterAdjustment.NONE && theta != null) {
            throw new SettingException("--theta needs --adjust.");
        }
        Request request = prior.applyTo(Request.gpd()).withMethods(Given.words(methods));
        request = theta == null ? request.withAdjustment(adjustment) : request.withAdjustment(adjustment, theta);
        return claims.applyTo(covariates.applyTo(peaks.applyTo(returns.applyTo(request))))
                .withThresholdCovariates(Given.words(thresholdOn));
    }

    @Override
    Optional<String> hint() {
        return Optional.of(RECOMMENDED_LEVELS);
    }
}

package io.evt.estimators.fit;

import io.evt.core.result.Control;
import io.evt.core.result.Notice;
import io.evt.core.result.Status;
import io.evt.estimators.inference.Solution;
import io.evt.estimators.inference.Uncertainty;
import io.evt.estimators.peaks.CapCheck;
import java.util.ArrayList;
import java.util.List;

/** The reasons to distrust a fit that do not depend on its model. */
final class FitWarnings {
    private static final int SHORT_SAMPLE = 25;

    private FitWarnings() {}

    static List<Notice> of(TailFit fit) {
        List<Notice> warnings = new ArrayList<>();
        Solution solution = fit.solution;
        if (solution.status() == Status.BOUNDARY) {
            warnings.add(
                    Notice.of(
                            "shape-at-bound",
                            "The likelihood is highest at the shape's limit of -1, with the end point on the most extreme observation. There are no standard errors, and the estimated levels never pass that observation. Use more data, or a fit by moments."));
        } else if (solution.maximum() != null && solution.shape() <= Uncertainty.REGULAR_SHAPE) {
            warnings.add(Notice.of(
                            "irregular-shape",
                            "The shape is below -0.5, where the usual standard errors do not hold, so none are given and profile intervals are approximate.")
                    .remedy("ask for resampled intervals", Control.INTERVAL, "bootstrap"));
        }
        if (solution.maximum() != null
                && fit.sample
                        .corner()
                        .filter(corner -> corner.logLikelihood() > solution.objective())
                        .isPresent()) {
            warnings.add(
                    Notice.of(
                            "boundary-more-likely",
                            "This is the best regular maximum, but a law with shape -1 that ends at the most extreme observation is more likely still. The data say little about the shape: use a longer record."));
        }
        if (!Double.isFinite(fit.logLikelihood())) {
            warnings.add(
                    Notice.of(
                            "data-outside-support",
                            "Some observations lie beyond the end point of the law fitted by moments, which therefore calls them impossible. Fit by likelihood."));
        }
        if (solution.shape() >= 1) {
            warnings.add(
                    Notice.of(
                            "infinite-mean",
                            "The shape is 1 or more, so the fitted law has no mean and its high levels are very uncertain. Check the most extreme values for errors."));
        }
        if (fit.bounded().filter(some -> some.size() < some.observations()).isEmpty()) {
            CapCheck.of(fit.positions().ascending()).ifPresent(warnings::add);
        }
        if (fit.sample.observations() < SHORT_SAMPLE) {
            warnings.add(Notice.of(
                    "short-sample",
                    "The fit rests on only %{n} values, so its intervals are approximate. Use a longer record if there is one.",
                    fit.sample.observations()));
        }
        return warnings;
    }
}

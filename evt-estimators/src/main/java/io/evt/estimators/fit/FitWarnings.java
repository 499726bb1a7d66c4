package io.evt.estimators.fit;

import io.evt.core.result.Status;
import io.evt.core.result.Warning;
import java.util.ArrayList;
import java.util.List;

/** The reasons to distrust a fit that do not depend on its model. */
final class FitWarnings {
    private static final int SHORT_SAMPLE = 25;

    private FitWarnings() {}

    static List<Warning> of(TailFit fit) {
        List<Warning> warnings = new ArrayList<>();
        Solution solution = fit.solution;
        if (solution.status() == Status.BOUNDARY) {
            warnings.add(
                    Warning.of(
                            "shape-at-bound",
                            "The likelihood is highest at the shape's limit of -1, with the end point on the most extreme observation. There are no standard errors, and no level beyond that observation is predicted. Use more data, or a fit by moments."));
        } else if (solution.maximum() != null && solution.shape() <= Uncertainty.REGULAR_SHAPE) {
            warnings.add(
                    Warning.of(
                            "irregular-shape",
                            "The shape is below -0.5, where the usual standard errors do not hold, so none are given and profile intervals are approximate. Ask for bootstrap intervals."));
        }
        if (solution.maximum() != null
                && fit.sample
                        .corner()
                        .filter(corner -> corner.objective() > solution.objective())
                        .isPresent()) {
            warnings.add(
                    Warning.of(
                            "boundary-more-likely",
                            "This is the best regular maximum, but a law with shape -1 that ends at the most extreme observation is more likely still. The data say little about the shape: use a longer record."));
        }
        if (!Double.isFinite(fit.logLikelihood())) {
            warnings.add(
                    Warning.of(
                            "data-outside-support",
                            "Some observations lie beyond the end point of the law fitted by moments, which therefore calls them impossible. Fit by likelihood."));
        }
        if (solution.shape() >= 1) {
            warnings.add(
                    Warning.of(
                            "infinite-mean",
                            "The shape is 1 or more, so the fitted law has no mean and its high levels are very uncertain. Check the most extreme values for errors."));
        }
        if (fit.sample.size() < SHORT_SAMPLE) {
            warnings.add(Warning.of(
                    "short-sample",
                    "The fit rests on only %d values, so its intervals are approximate. Use a longer record if there is one.",
                    fit.sample.size()));
        }
        return warnings;
    }
}

package io.evt.estimators.posterior;

import io.evt.core.result.Notice;
import io.evt.core.result.Result;
import io.evt.estimators.inference.TailDraws;
import java.util.function.ToDoubleFunction;

/** The test of whether small values decide the upper tail, and what a result says when they were censored for that. */
final class Censoring {
    /** ln Λ of the level that is compared: that of 100 years. */
    private static final double LOG_INTENSITY = Math.log(0.01);

    private Censoring() {}

    /** Returns the probability, by the largest values alone, that the 100-year level lies under the estimate of a fuller fit. */
    static double placeOfLevel(TailDraws fuller, TailDraws ofLargest) {
        return place(draw -> draw.level(LOG_INTENSITY), fuller, ofLargest);
    }

    /** Returns the same for the shape. */
    static double placeOfShape(TailDraws fuller, TailDraws ofLargest) {
        return place(TailDraws.Draw::shape, fuller, ofLargest);
    }

    private static double place(ToDoubleFunction<TailDraws.Draw> quantity, TailDraws fuller, TailDraws ofLargest) {
        double estimate = fuller.median(quantity);
        return ofLargest.mean(draw -> quantity.applyAsDouble(draw) < estimate ? 1 : 0);
    }

    /** Returns the threshold and the warning, given the cause as a pattern that takes the two counts. */
    static Result said(double threshold, int censored, int total, String cause) {
        return Result.builder()
                .level("censoringThreshold", threshold)
                .value("censored", censored)
                .notice(Notice.of(
                        "small-values-censored",
                        cause
                                + " They are censored: the fit counts them, but does not use their sizes. Levels within their range come from their ranks.",
                        censored,
                        total))
                .build();
    }
}

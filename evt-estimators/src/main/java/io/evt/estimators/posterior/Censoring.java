package io.evt.estimators.posterior;

import io.evt.core.result.Notice;
import io.evt.core.result.Result;
import io.evt.estimators.inference.TailDraws;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The test of whether small values decide the upper tail, and what a result says when they were censored for that. */
final class Censoring {

    /** A fit to few values is questioned only over this shape. They would often object to a true power law by chance. */
    static final double SUSPECT_SHAPE = 0.6;

    /** Each repeat of the test keeps this many times fewer values. */
    static final double NARROWING = 1.5;

    private Censoring() {}

    /** Returns the probability, by the largest values alone, that the level of a period lies under the estimate of a fuller fit. */
    static double placeOfLevel(double period, TailDraws fuller, TailDraws ofLargest) {
        double logIntensity = -Math.log(period);
        return place(draw -> draw.level(logIntensity), fuller, ofLargest);
    }

    /** Returns the same for the shape. */
    static double placeOfShape(TailDraws fuller, TailDraws ofLargest) {
        return place(TailDraws.Draw::shape, fuller, ofLargest);
    }

    private static double place(ToDoubleFunction<TailDraws.Draw> quantity, TailDraws fuller, TailDraws ofLargest) {
        double estimate = fuller.median(quantity);
        return ofLargest.mean(draw -> quantity.applyAsDouble(draw) < estimate ? 1 : 0);
    }

    /** Returns what was censored as part of a result. */
    static Result said(double threshold, int censored, List<Notice> warnings) {
        return Result.builder()
                .level("censoringThreshold", threshold)
                .value("censored", censored)
                .notices(warnings)
                .build();
    }

    /** Returns the warning that so many of some values would have decided the tail. */
    static Notice notice(String values, int censored, int total) {
        return notice(
                "small-values-censored",
                "The %{censored} least extreme of %{n} " + values
                        + " would have decided the tail, against the evidence of the others.",
                censored,
                total);
    }

    /** Returns a warning, given its cause as a pattern that takes the two counts. */
    static Notice notice(String code, String cause, int censored, int total) {
        return Notice.of(
                code,
                cause
                        + " They are censored: the fit counts them, but does not use their sizes. Levels within their range come from their ranks.",
                censored,
                total);
    }
}

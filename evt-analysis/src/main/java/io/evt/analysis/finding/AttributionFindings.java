package io.evt.analysis.finding;

import io.evt.analysis.wording.Figures;
import io.evt.analysis.wording.Wording;
import io.evt.core.outcome.Finding;
import io.evt.core.outcome.Topic;
import io.evt.core.result.Estimate;
import io.evt.core.result.Keys;
import io.evt.core.result.Result;
import java.util.List;

/** Says how much likelier and more intense an event has become. */
public final class AttributionFindings {
    private static final double OUT_OF_REACH = 1e6;

    private AttributionFindings() {}

    public static List<Finding> of(Result result, Wording wording) {
        String span = "From %s %s to %s, a value %s %s"
                .formatted(
                        result.get(Keys.COVARIATE),
                        Figures.of(result.get(Keys.PAST)),
                        Figures.of(result.get(Keys.PRESENT)),
                        wording.beyond(),
                        wording.amount(result.get(Keys.EVENT).value()));
        Estimate ratio = result.get(Keys.PROBABILITY_RATIO);
        String doubt = ratio.covers(1) ? " The interval holds 1, so the record does not show a change." : "";
        String selection = result.get(Keys.EVENT_IN_FIT)
                ? " The event is in the fit; if the record was chosen because of it, it looks less rare than it is."
                : " The event is not in the fit, which can make it look rarer than it is.";
        return List.of(new Finding(
                Topic.ATTRIBUTION,
                span + likelier(ratio) + doubt + rarity(result) + intensity(result, wording) + selection
                        + " This is the trend in one record, and does not by itself show its cause."));
    }

    private static String likelier(Estimate ratio) {
        if (Double.isNaN(ratio.value())) {
            return " is out of reach of the fitted law throughout.";
        }
        if (Double.isInfinite(ratio.value())) {
            return " has become possible: the fitted law of the past rules it out, and it is at least "
                    + Figures.roughly(Estimate.of(ratio.lower())) + " times as likely.";
        }
        return ratio.value() == 0
                ? " has gone out of reach of the fitted law, and is at most "
                        + Figures.roughly(Estimate.of(ratio.upper())) + " times as likely."
                : " has become " + Figures.roughly(ratio) + " times as likely.";
    }

    private static String rarity(Result result) {
        Estimate now = result.get(Keys.PERIOD_NOW);
        Estimate then = result.get(Keys.PERIOD_THEN);
        return now.value() > OUT_OF_REACH
                ? ""
                : " It now comes once in " + Figures.roughly(now) + " " + result.get(Keys.PERIOD_UNIT)
                        + (then.value() > OUT_OF_REACH ? "." : ", against " + Figures.roughly(then) + " before.");
    }

    private static String intensity(Result result, Wording wording) {
        Estimate change = result.get(Keys.INTENSITY_CHANGE);
        return " An event of the same rarity has "
                + (change.value() < 0
                        ? "fallen by " + wording.amount(change.affine(0, -1))
                        : "risen by " + wording.amount(change))
                + ".";
    }
}

package io.evt.estimators.tail;

import static io.evt.testing.Tolerances.assertClosedForm;

import io.evt.core.result.Estimate;
import io.evt.core.series.Threshold;
import io.evt.testing.Data;
import io.evt.testing.Failures;
import io.evt.testing.Reference;
import org.junit.jupiter.api.Test;

class TailEstimatorTest {

    @Test
    void matchesROnTheExample() {
        assertMatches(Data.exampleLosses(), Reference.own("tail"));
    }

    @Test
    void matchesTheSharedReference() {
        assertMatches(Data.sharedColumn("danish.csv", 1), Reference.shared("tail-danish"));
    }

    private static void assertMatches(double[] values, Reference expected) {
        Threshold k = Threshold.belowLargest(109);
        Estimate hill = TailEstimator.hill().withThreshold(k).estimate(values).shape();
        assertClosedForm(hill.value(), expected.number("hill"));
        assertClosedForm(hill.standardError(), expected.number("hill") / Math.sqrt(109));
        TailShape moment = TailEstimator.moment().withThreshold(k).estimate(values);
        assertClosedForm(moment.shape().value(), expected.number("moment"));
        assertClosedForm(moment.scale().orElseThrow().value(), expected.number("momentScale"));
    }

    @Test
    void namesTheCauseOfAnUnusableThreshold() {
        double[] losses = Data.exampleLosses();
        Failures.assertRefused(
                "non-positive-threshold",
                () -> TailEstimator.hill()
                        .withThreshold(Threshold.quantile(0.3))
                        .estimate(losses));
        Failures.assertRefused(
                "non-positive-threshold", () -> TailEstimator.hill().estimate(Data.affine(losses, -1, 1)));
        Failures.assertRefused(
                "threshold-above-data",
                () -> TailEstimator.moment().withThreshold(Threshold.at(1)).estimate(losses));
    }
}

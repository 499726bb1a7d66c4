package io.evt.estimators.tail;

import static io.evt.testing.Tolerances.assertClosedForm;
import static org.assertj.core.api.Assertions.assertThat;

import io.evt.core.law.Frechet;
import io.evt.core.law.Gpd;
import io.evt.core.resampling.Bootstrap;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.Estimate;
import io.evt.core.result.Table;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.testing.Data;
import io.evt.testing.Failures;
import io.evt.testing.Reference;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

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
        assertClosedForm(
                TailEstimator.pickands()
                        .withThreshold(k)
                        .estimate(values)
                        .shape()
                        .value(),
                expected.number("pickands"));
        TailShape pwm = TailEstimator.pwm().withThreshold(k).estimate(values);
        assertClosedForm(pwm.shape().value(), expected.number("pwm"));
        assertClosedForm(pwm.scale().orElseThrow().value(), expected.number("pwmScale"));
    }

    @Test
    void theMeanExcessSlopeAndTheAdjustmentsMatchR() {
        Reference expected = Reference.own("tail");
        double[] losses = Data.exampleLosses();
        assertClosedForm(
                TailEstimator.meanExcess()
                        .withThreshold(Threshold.belowLargest(109))
                        .estimate(losses)
                        .shape()
                        .value(),
                expected.number("meanExcess"));
        assertClosedForm(
                TailEstimator.hill()
                        .withBiasAdjustment()
                        .estimate(losses)
                        .shape()
                        .value(),
                expected.number("hillAdjusted"));
        assertClosedForm(
                TailEstimator.moment()
                        .withBiasAdjustment()
                        .estimate(losses)
                        .shape()
                        .value(),
                expected.number("momentAdjusted"));
        Failures.assertRefused(
                "adjustment-out-of-range",
                () -> TailEstimator.hill()
                        .withThreshold(Threshold.quantile(0.9))
                        .withBiasAdjustment()
                        .estimate(losses));
    }

    static List<TailEstimator> estimators() {
        return List.of(
                TailEstimator.hill(),
                TailEstimator.moment(),
                TailEstimator.pickands(),
                TailEstimator.pwm(),
                TailEstimator.meanExcess());
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void thePathAgreesWithSingleEstimates(TailEstimator estimator) {
        Series losses = Series.of(Data.exampleLosses());
        Table path = estimator.path(losses);
        assertThat(path.rows()).hasSizeGreaterThan(100);
        for (int row = 0; row < path.rows().size(); row += 20) {
            Threshold k = Threshold.belowLargest((int) path.numbers("k")[row]);
            assertClosedForm(
                    path.numbers("shape")[row],
                    estimator
                            .withThreshold(k)
                            .withBootstrap(Bootstrap.withDefaults().withResamples(0))
                            .estimate(losses)
                            .shape()
                            .value());
        }
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void intervalsCoverTheShapeOfAParetoLaw(TailEstimator estimator) {
        TailEstimator configured = estimator
                .withThreshold(Threshold.belowLargest(100))
                .withBootstrap(Bootstrap.withDefaults().withResamples(200));
        long covered = IntStream.range(0, 200)
                .filter(i -> configured
                        .estimate(new Gpd(1, 0.4, 0.4).sample(500, Seeds.stream(5, i)))
                        .shape()
                        .covers(0.4))
                .count();
        assertThat(covered).as("190 expected").isBetween(178L, 199L);
    }

    @Test
    void theMaxSpectrumMatchesRAndFindsAKnownShape() {
        assertClosedForm(
                1
                        / SpectrumShape.withDefaults()
                                .withFromScale(3)
                                .estimate(Data.exampleLosses())
                                .shape()
                                .value(),
                Reference.own("max-spectrum").numbers("alphaWls")[2]);
        long covered = IntStream.range(0, 200)
                .filter(i -> SpectrumShape.withDefaults()
                        .estimate(new Frechet(0, 1, 2).sample(2048, Seeds.stream(5, i)))
                        .shape()
                        .covers(0.5))
                .count();
        assertThat(covered).as("190 expected").isGreaterThan(170);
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

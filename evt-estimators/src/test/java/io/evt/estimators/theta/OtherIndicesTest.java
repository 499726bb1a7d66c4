package io.evt.estimators.theta;

import static io.evt.testing.Tolerances.assertClosedForm;
import static io.evt.testing.Tolerances.assertRelative;
import static org.assertj.core.api.Assertions.assertThat;

import io.evt.core.process.Processes;
import io.evt.core.resampling.Bootstrap;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.Estimate;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.estimators.study.Study;
import io.evt.spi.Catalog;
import io.evt.spi.Estimator;
import io.evt.spi.Settings;
import io.evt.spi.Target;
import io.evt.testing.Data;
import io.evt.testing.Failures;
import io.evt.testing.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OtherIndicesTest {
    private static final Bootstrap QUICK = Bootstrap.withDefaults().withResamples(200);

    private static double theta(ExceedanceIndex estimator, double[] values) {
        return estimator.withBootstrap(QUICK).estimate(values).uncapped();
    }

    @Test
    void matchROnTheExample() {
        double[] losses = Data.exampleLosses();
        Reference expected = Reference.own("theta-others");
        assertClosedForm(theta(ExceedanceIndex.blocks(30), losses), expected.number("blocks"));
        assertClosedForm(theta(ExceedanceIndex.logBlocks(30), losses), expected.number("logBlocks"));
        assertClosedForm(
                theta(ExceedanceIndex.adjustedLogBlocks(30), losses), 1.01 * expected.number("logBlocks") - 0.03);
        assertClosedForm(theta(ExceedanceIndex.doubleThinning(30), losses), expected.number("doubleThinning"));
        assertClosedForm(
                theta(ExceedanceIndex.combined(), losses),
                Reference.own("theta").number("intervalsClusters") / 256);
        assertRelative(theta(ExceedanceIndex.kGaps(2), losses), expected.number("kGaps2"), 1e-7);
        assertSliding(losses, expected);
    }

    private static void assertSliding(double[] values, Reference expected) {
        SlidingMaximaIndex estimator = SlidingMaximaIndex.withDefaults().withWindow(20);
        assertClosedForm(estimator.estimate(values).uncapped(), expected.number("northropRaw"));
        assertClosedForm(
                estimator
                        .withVariant(SlidingMaximaIndex.Variant.BERGHAUS_BUECHER)
                        .estimate(values)
                        .uncapped(),
                expected.number("berghausBuecherRaw"));
    }

    @Test
    void matchTheSharedReference() {
        double[] bmw = Data.affine(Data.sharedColumn("bmw.csv", 1), 0, -1);
        assertClosedForm(
                theta(ExceedanceIndex.kGaps(1), bmw),
                Reference.shared("theta-bmw").number("kGaps1Uncensored"));
        assertClosedForm(
                theta(ExceedanceIndex.censoredKGaps(1), bmw),
                Reference.shared("theta-bmw").number("kGaps1Censored"));
        assertSliding(Data.sharedColumn("newlyn.csv", 0), Reference.shared("theta-newlyn"));

        double[] nyse = Arrays.copyOf(Data.losses(Data.shared("data/nyse.csv"), "0", "9"), 8390);
        Reference expected = Reference.shared("blocks-nyse");
        for (int i = 0; i < expected.numbers("N").length; i++) {
            Threshold threshold = Threshold.belowLargest((int) expected.numbers("N")[i]);
            assertClosedForm(threshold.level(Series.of(nyse)), expected.numbers("threshold")[i]);
            assertClosedForm(
                    theta(ExceedanceIndex.blocks(500).withThreshold(threshold), nyse), expected.numbers("blocks")[i]);
            assertClosedForm(
                    theta(ExceedanceIndex.logBlocks(500).withThreshold(threshold), nyse),
                    expected.numbers("logBlocks")[i]);
        }
    }

    @Test
    void noBlockRunOrGapSpansAHole() {
        // Each stretch of 30 starts and ends with an exceedance, so joining two stretches would make a cluster.
        double[] values = IntStream.range(0, 31 * 20)
                .mapToDouble(t -> t % 31 == 30 ? Double.NaN : t % 31 == 0 || t % 31 == 29 ? 1 + t : 0)
                .toArray();
        Threshold half = Threshold.at(0.5);
        assertThat(theta(ExceedanceIndex.runs(4).withThreshold(half), values)).isEqualTo(1);
        assertThat(theta(ExceedanceIndex.blocks(12).withThreshold(half), values))
                .isEqualTo(1);
        assertThat(theta(ExceedanceIndex.combined().withThreshold(half), values))
                .isEqualTo(1);
        assertClosedForm(theta(ExceedanceIndex.intervals().withThreshold(half), values), 2.0 * 28 / 27);
        assertClosedForm(theta(ExceedanceIndex.kGaps(1).withThreshold(half), values), 1);
        Failures.assertRefused(
                "block-too-long",
                () -> SlidingMaximaIndex.withDefaults().withWindow(31).estimate(values));
    }

    @Test
    void logBlocksSaysWhenItIsUndefined() {
        Failures.assertRefused(
                "every-block-exceeds",
                () -> ExceedanceIndex.logBlocks(1000)
                        .estimate(Processes.normal().sample(5000, Seeds.stream(1, 0))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "intervals",
                "runs",
                "combined",
                "blocks",
                "log-blocks",
                "double-thinning",
                "sliding-maxima",
                "k-gaps"
            })
    void theBootstrapErrorMatchesTheSpreadOverPaths(String id) {
        Estimator estimator =
                (Estimator) Catalog.load().find(Target.EXTREMAL_INDEX, id).method();
        List<Estimate> estimates = Study.of(100, 1)
                .run(
                        Processes.armax(0.5, 1),
                        4000,
                        series -> estimator
                                .estimate(series, Settings.withDefaults().with("resamples", "100"))
                                .value("theta"));
        double spread = Math.sqrt(StatUtils.variance(
                estimates.stream().mapToDouble(Estimate::value).toArray()));
        assertRelative(
                estimates.stream()
                        .mapToDouble(Estimate::standardError)
                        .average()
                        .orElseThrow(),
                spread,
                0.3);
    }
}

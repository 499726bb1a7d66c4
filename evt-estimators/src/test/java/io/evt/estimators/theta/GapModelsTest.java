package io.evt.estimators.theta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.resampling.Bootstrap;
import io.evt.core.result.Keys;
import io.evt.core.result.Result;
import io.evt.core.series.Threshold;
import io.evt.testing.Data;
import io.evt.testing.Reference;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GapModelsTest {
    private static Result estimate(ExceedanceIndex estimator, double[] values, double quantile) {
        return estimator
                .withThreshold(Threshold.quantile(quantile))
                .withBootstrap(Bootstrap.withDefaults().withResamples(0))
                .estimate(values)
                .toResult();
    }

    @Test
    void matchROnTheExample() {
        Reference r = Reference.own("gaps");
        Result gaps = estimate(ExceedanceIndex.dGaps(2, false), Data.exampleLosses(), 0.95);
        assertThat(gaps.get(Keys.THETA).value()).isCloseTo(r.number("dGaps"), within(1e-7));
        assertThat(gaps.value("informationMatrix").value())
                .isCloseTo(r.number("test"), within(1e-3 * r.number("test")));
        assertThat(estimate(ExceedanceIndex.iteratedSquares(), Data.exampleLosses(), 0.95)
                        .get(Keys.THETA)
                        .value())
                .isCloseTo(r.number("iwls"), within(1e-9));
    }

    /** The values are those of exdex in more-methods.md, section 7. */
    @ParameterizedTest
    @CsvSource({
        "1, 6.11789, 0.3878088, 0.024056, 5.68042, 0.3875591",
        "2, 2.91042, 0.3204217, 0.023354, 2.66635, 0.3207726",
        "3, 0.85920, 0.2819811, 0.022874, 0.74660, 0.2827579",
        "5, 0.02539, 0.2419352, 0.022561, 0.15612, 0.2432808"
    })
    void matchExdexAtNewlyn(int run, double testOfK, double theta, double error, double testOfD, double withEnds) {
        double[] surges = Data.sharedColumn("newlyn.csv", 0);
        Result ofK = estimate(ExceedanceIndex.kGaps(run), surges, 0.9);
        Result ofD = estimate(ExceedanceIndex.dGaps(run, false), surges, 0.9);
        assertThat(ofK.value("informationMatrix").value()).isCloseTo(testOfK, within(1e-5));
        assertThat(ofK.notices().stream()
                        .map(notice -> notice.facts().get("passingRun"))
                        .toList())
                .isEqualTo(run == 1 ? List.of(2) : List.of());
        assertThat(new double[] {
                    ofD.get(Keys.THETA).value(),
                    ofD.value("likelihoodError").value(),
                    ofD.value("informationMatrix").value(),
                    estimate(ExceedanceIndex.dGaps(run, true), surges, 0.9)
                            .get(Keys.THETA)
                            .value()
                })
                .containsExactly(new double[] {theta, error, testOfD, withEnds}, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"0.9, 0.2513609", "0.95, 0.2553288"})
    void iteratedSquaresMatchExdexAtNewlyn(double quantile, double theta) {
        assertThat(estimate(ExceedanceIndex.iteratedSquares(), Data.sharedColumn("newlyn.csv", 0), quantile)
                        .get(Keys.THETA)
                        .value())
                .isCloseTo(theta, within(1e-7));
    }
}

package io.evt.estimators.fit;

import static org.assertj.core.api.Assertions.assertThat;

import io.evt.core.law.Gev;
import io.evt.core.law.Gpd;
import io.evt.core.process.Processes;
import io.evt.core.resampling.Bootstrap;
import io.evt.core.resampling.Seeds;
import io.evt.core.series.Threshold;
import io.evt.estimators.study.Accuracy;
import io.evt.estimators.study.Study;
import io.evt.testing.Failures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BootstrapCoverageTest {
    private static final Bootstrap BOOTSTRAP = Bootstrap.withDefaults().withResamples(200);

    /** With a scale near the threshold, the estimator is off by more than its error. */
    @Test
    void theMomentIntervalDoesNotLeanWithItsBias() {
        GpdFitter fitter = GpdFitter.withDefaults()
                .withEstimation(GpdFitter.Estimation.MOMENT)
                .withIntervals(IntervalMethod.BOOTSTRAP, BOOTSTRAP);
        Accuracy accuracy = Study.of(100, 1)
                .accuracy(
                        Processes.independent(new Gpd(5, 4, 0.2)),
                        480,
                        0.2,
                        series -> fitter.fit(series, Threshold.at(5)).shape());
        assertThat(accuracy.bias()).isGreaterThan(0.05);
        assertThat(accuracy.coverage()).isGreaterThanOrEqualTo(0.88);
    }

    @ParameterizedTest
    @CsvSource({"50, true", "600, false"})
    void theBootstrapOfALikelihoodFitToFewValuesIsDoubted(int size, boolean warned) {
        GevFit fit = GevFitter.withDefaults()
                .withIntervals(IntervalMethod.BOOTSTRAP, BOOTSTRAP)
                .fit(new Gev(0, 1, 0.1).sample(size, Seeds.stream(1, 0)));
        assertThat(Failures.codes(fit.toResult().warnings()).contains("narrow-bootstrap"))
                .isEqualTo(warned);
    }
}

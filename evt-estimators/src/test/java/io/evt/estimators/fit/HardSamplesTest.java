package io.evt.estimators.fit;

import static io.evt.testing.Tolerances.assertClosedForm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.law.Gev;
import io.evt.core.result.Status;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.testing.Data;
import io.evt.testing.Failures;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Samples on which other tools went wrong in silence, and the kinds of fault behind them. */
class HardSamplesTest {
    private static final GevFitter FITTER = GevFitter.withDefaults();

    private static double[] hard(String name) {
        return Data.sharedColumn("hard/" + name + ".csv", 0);
    }

    /** Checks a value to the digits that the reference prints. */
    private static void assertPrinted(double actual, String expected) {
        assertThat(actual)
                .isCloseTo(
                        Double.parseDouble(expected),
                        within(0.51 * new BigDecimal(expected).ulp().doubleValue()));
    }

    @ParameterizedTest
    @CsvSource({
        "bad-start,OK,297.954,75.791,-0.20949",
        "near-gumbel,OK,29.7621,5.8983,0.01439",
        "shape-at-bound,BOUNDARY,846.34,241.86,-1.0000",
        "short-heavy,OK,391.8,424.56,0.938"
    })
    void giveTheRightParameters(String name, Status status, String location, String scale, String shape) {
        GevFit fit = FITTER.fit(hard(name));
        assertThat(fit.status()).isEqualTo(status);
        assertPrinted(fit.law().location(), location);
        assertPrinted(fit.law().scale(), scale);
        assertPrinted(fit.law().shape(), shape);
        assertThat(Double.isNaN(fit.shape().standardError())).isEqualTo(status == Status.BOUNDARY);
    }

    @Test
    void aTiedMinimumFailsAndPointsToLMoments() {
        double[] values = hard("tied-minimum");
        assertThatThrownBy(() -> FITTER.fit(values))
                .hasMessageContainingAll("no maximum", "1.69", "tied 3 times", "L-moments");
        Gev moments = FITTER.withEstimation(GevFitter.Estimation.L_MOMENTS)
                .fit(values)
                .law();
        assertThat(new double[] {moments.location(), moments.scale(), moments.shape()})
                .containsExactly(new double[] {2.188, 0.730, 0.068}, within(1e-3));
    }

    @Test
    void aShortHeavySampleWarnsThatLMomentsDisagree() {
        assertThat(FITTER.fit(hard("short-heavy")).warnings())
                .anyMatch(warning -> warning.code().equals("methods-disagree")
                        && warning.message().contains("0.434"));
    }

    @Test
    void noRateIsAssumed() {
        Series series = Series.of(hard("unknown-rate"));
        GpdFit fit = GpdFitter.withDefaults().fit(series, Threshold.at(50));
        assertPrinted(fit.law().scale(), "12.729");
        assertPrinted(fit.law().shape(), "0.033");
        Failures.assertRefused("unknown-rate", () -> fit.returnLevel(100));
    }

    @Test
    void theSameKindsOfFaultAreCaughtOnOtherSamples() {
        Failures.assertRefused("no-maximum", () -> FITTER.fit(new double[] {0, 0, 0, 0, 0, 0, 0.1, 0.3, 1, 2, 4, 7}));
        GevFit bounded = FITTER.fit(new double[] {1, 5, 7, 8.5, 9, 9.5, 9.8, 9.9, 10});
        assertThat(bounded.status()).isEqualTo(Status.BOUNDARY);
        assertClosedForm(bounded.endPoint(), 10);
        assertClosedForm(bounded.law().location(), 69.7 / 9);
    }
}

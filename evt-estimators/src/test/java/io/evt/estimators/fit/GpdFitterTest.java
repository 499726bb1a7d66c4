package io.evt.estimators.fit;

import static io.evt.testing.Tolerances.assertClosedForm;
import static io.evt.testing.Tolerances.assertFitted;
import static io.evt.testing.Tolerances.assertLikelihood;
import static org.assertj.core.api.Assertions.assertThat;

import io.evt.core.law.Gpd;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.Status;
import io.evt.core.series.Threshold;
import io.evt.testing.Data;
import io.evt.testing.Derivatives;
import io.evt.testing.Reference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GpdFitterTest {

    @Test
    void matchesROnTheExample() {
        assertMatches(GpdFitter.withDefaults().fit(Data.exampleLosses(), Threshold.at(0.02)), Reference.own("gpd"));
    }

    @Test
    void matchesTheSharedReference() {
        assertMatches(
                GpdFitter.withDefaults().fit(Data.sharedColumn("danish.csv", 1), Threshold.at(10)),
                Reference.shared("gpd-danish"));
        assertMatches(
                GpdFitter.withDefaults().fit(Data.sharedColumn("rain.csv", 0), Threshold.at(30)),
                Reference.shared("gpd-rain"));
    }

    private static void assertMatches(GpdFit fit, Reference expected) {
        assertThat(fit.status()).isEqualTo(Status.OK);
        assertThat(fit.peaks().count()).isEqualTo((int) expected.number("exceedances"));
        assertFitted(fit.scale().value(), expected.number("scale"));
        assertFitted(fit.shape().value(), expected.number("shape"));
        assertFitted(fit.scale().standardError(), expected.numbers("se")[0]);
        assertFitted(fit.shape().standardError(), expected.numbers("se")[1]);
        assertLikelihood(fit.logLikelihood(), expected.number("logLikelihood"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.4, -0.0101, -0.003, 0, 1e-9, 0.0099, 0.2, 1.5})
    void derivativesAgreeWithDifferences(double shape) {
        double[] excesses = new Gpd(0, 1, shape).sample(200, Seeds.stream(1, 0));
        Derivatives.assertAgree(new ExcessLikelihood(excesses), new double[] {0, 0.2, shape}, Layout.LOCATION);
    }

    @Test
    void evenlySpreadExcessesEndOnTheBoundary() {
        GpdFit fit = GpdFitter.withDefaults()
                .fit(IntStream.rangeClosed(1, 30).asDoubleStream().toArray(), Threshold.at(0));
        assertThat(fit.status()).isEqualTo(Status.BOUNDARY);
        assertClosedForm(fit.endPoint(), 30);
        assertClosedForm(fit.logLikelihood(), -30 * Math.log(30));
        assertThat(fit.shape().standardError()).isNaN();
    }
}

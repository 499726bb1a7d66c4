package io.evt.acd.poisson;

import static io.evt.testing.Tolerances.assertFitted;
import static io.evt.testing.Tolerances.assertLikelihood;
import static io.evt.testing.Tolerances.assertRelative;
import static org.assertj.core.api.Assertions.assertThat;

import io.evt.core.law.Gev;
import io.evt.core.resampling.Bootstrap;
import io.evt.core.series.Exceedances;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.estimators.fit.GevFit;
import io.evt.estimators.fit.IntervalMethod;
import io.evt.testing.Data;
import io.evt.testing.Failures;
import io.evt.testing.Reference;
import org.junit.jupiter.api.Test;

class PoissonProcessTest {

    private static PoissonProcess assertMatches(double[] values, double perYear, double threshold, Reference expected) {
        PoissonProcess process = PoissonProcess.fit(
                Exceedances.of(Series.of(values).withValuesPerYear(perYear), Threshold.at(threshold)));
        Gev law = process.annualMaximum().law();
        assertFitted(law.location(), expected.number("location"));
        assertFitted(law.scale(), expected.number("scale"));
        assertFitted(law.shape(), expected.number("shape"));
        return process;
    }

    @Test
    void matchesROnTheExample() {
        Reference expected = Reference.own("pp");
        PoissonProcess process = assertMatches(Data.exampleLosses(), 250, 0.02, expected);
        GevFit fit = process.annualMaximum();
        assertLikelihood(fit.logLikelihood(), expected.number("logLikelihood"));
        assertRelative(fit.location().standardError(), expected.numbers("se")[0], 1e-3);
        assertRelative(fit.scale().standardError(), expected.numbers("se")[1], 1e-3);
        assertFitted(fit.returnLevel(100).lower(), expected.numbers("level100Interval")[0]);
        assertFitted(fit.returnLevel(100).upper(), expected.numbers("level100Interval")[1]);
        assertThat(Failures.codes(process.toResult().warnings())).contains("overdispersed");
    }

    @Test
    void matchesTheSharedReference() {
        assertMatches(Data.sharedColumn("rain.csv", 0), 365, 30, Reference.shared("pp-rain"));
    }

    @Test
    void theBootstrapAgreesWithTheInformation() {
        Exceedances peaks = Exceedances.of(Series.of(Data.exampleLosses()).withValuesPerYear(250), Threshold.at(0.02));
        assertRelative(
                PoissonProcess.fit(peaks, IntervalMethod.BOOTSTRAP, Bootstrap.withDefaults())
                        .annualMaximum()
                        .location()
                        .standardError(),
                Reference.own("pp").numbers("se")[0],
                0.15);
    }
}

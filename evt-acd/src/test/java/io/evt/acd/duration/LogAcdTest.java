package io.evt.acd.duration;

import static io.evt.testing.Tolerances.assertFitted;
import static io.evt.testing.Tolerances.assertLikelihood;
import static io.evt.testing.Tolerances.assertRelative;
import static org.assertj.core.api.Assertions.assertThat;

import io.evt.core.law.Gpd;
import io.evt.core.process.DynamicProcesses;
import io.evt.core.process.RandomProcess;
import io.evt.core.resampling.Parallel;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.Estimate;
import io.evt.core.result.Result;
import io.evt.core.result.Status;
import io.evt.core.series.Exceedances;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.testing.Data;
import io.evt.testing.Derivatives;
import io.evt.testing.Recovery;
import io.evt.testing.Reference;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LogAcdTest {

    @ParameterizedTest
    @EnumSource(LogAcd.class)
    void matchesROnTheExample(LogAcd model) {
        assertMatches(model, Data.exampleLosses(), Reference.own("acd-" + Result.spelling(model)));
    }

    @ParameterizedTest
    @EnumSource(LogAcd.class)
    void matchesTheSharedReference(LogAcd model) {
        assertMatches(
                model,
                Data.losses(Data.shared("data/wti.csv"), "0000", "2007-10-10"),
                Reference.shared("acd-wti-" + Result.spelling(model)));
    }

    private static AcdFit fit(LogAcd model, double[] losses) {
        return model.fit(Exceedances.of(Series.of(losses).last(1000), Threshold.quantile(0.9)));
    }

    private static void assertMatches(LogAcd model, double[] losses, Reference expected) {
        AcdFit fit = fit(model, losses);
        assertThat(fit.status()).isEqualTo(Status.OK);
        assertLikelihood(fit.logLikelihood(), expected.number("logLikelihood"));
        assertFitted(fit.intensity(), expected.number("intensity"));
        Result result = fit.toResult(0.95);
        for (int i = 0; i < expected.numbers("coefficients").length; i++) {
            Estimate coefficient =
                    result.value(List.of("omega", "alpha", "beta", "eta").get(i));
            assertFitted(coefficient.value(), expected.numbers("coefficients")[i]);
            // The reference errors come from finite differences, which are coarse along these flat ridges.
            assertRelative(coefficient.standardError(), expected.numbers("se")[i], 1e-2);
        }
    }

    @ParameterizedTest
    @EnumSource(LogAcd.class)
    void theIntensityDoesNotDependOnTheUnits(LogAcd model) {
        double[] losses = Data.exampleLosses();
        assertRelative(
                fit(model, Data.affine(losses, 5, 1e6)).intensity(),
                fit(model, losses).intensity(),
                1e-6);
    }

    @Test
    void derivativesAgreeWithDifferences() {
        RandomGenerator random = Seeds.stream(1, 0);
        AcdLikelihood likelihood = new AcdLikelihood(
                new Gpd(0, 1, 0).sample(100, random), random.doubles(100, -1, 1).toArray());
        Derivatives.assertAgree(likelihood, new double[] {-0.1, 0.15, 0.7, -0.2});
        Derivatives.assertAgree(likelihood, new double[] {0.1, 0.05, -0.4, 0.1});
    }

    @Test
    void recoversItsOwnParameters() {
        RandomProcess process = DynamicProcesses.logAcd(0.4, 0.15, 0.8, -0.08, new Gpd(0, 1, 0.1));
        List<Result> fits = Parallel.map(
                100,
                i -> LogAcd.LINEAR
                        .fit(Exceedances.of(Series.of(process.sample(40_000, Seeds.stream(1, i))), Threshold.at(1)))
                        .toResult(0.95));
        Recovery.assertRecovers(fits, Map.of("omega", 0.4, "alpha", 0.15, "beta", 0.8, "eta", -0.08));
    }

    @Test
    void findsANegativeAlphaThatIsReallyThere() {
        double[] values =
                DynamicProcesses.logAcd(1.6, -0.1, 0.5, 0, new Gpd(0, 1, 0)).sample(100_000, Seeds.stream(1, 0));
        assertThat(LogAcd.PLAIN
                        .fit(Exceedances.of(Series.of(values), Threshold.at(1)))
                        .toResult(0.99)
                        .value("alpha")
                        .covers(-0.1))
                .isTrue();
    }

    @Test
    void theLjungBoxTestMatchesR() {
        assertRelative(
                fit(LogAcd.LINEAR, Data.exampleLosses())
                        .diagnostics()
                        .value("pLjungBox")
                        .value(),
                Reference.own("acd-linear").number("pLjungBox"),
                1e-4);
    }
}

package io.evt.risk.garch;

import static io.evt.testing.Tolerances.assertFitted;
import static io.evt.testing.Tolerances.assertLikelihood;
import static io.evt.testing.Tolerances.assertRelative;
import static org.assertj.core.api.Assertions.assertThat;

import io.evt.core.process.DynamicProcesses;
import io.evt.core.process.Processes;
import io.evt.core.process.RandomProcess;
import io.evt.core.resampling.Parallel;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.Result;
import io.evt.core.result.Status;
import io.evt.core.series.Series;
import io.evt.testing.Data;
import io.evt.testing.Derivatives;
import io.evt.testing.Recovery;
import io.evt.testing.Reference;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GarchTest {

    private static void assertMatches(double[] returns, Reference expected) {
        Result fit = Garch.symmetric().fit(returns).toResult(0.95);
        assertThat(fit.status()).isEqualTo(Status.OK);
        Stream.of("mean", "omega", "alpha", "beta")
                .forEach(name -> assertFitted(fit.value(name).value(), expected.number(name)));
        assertLikelihood(fit.value("logLikelihood").value(), expected.number("logLikelihood"));
    }

    @Test
    void matchesROnTheExample() {
        assertMatches(Data.affine(Data.exampleLosses(), 0, -100), Reference.own("garch"));
    }

    @Test
    void matchesTheSharedReference() {
        assertMatches(Data.sharedColumn("dem2gbp.csv", 0), Reference.shared("garch-dem2gbp"));
    }

    @Test
    void recoversItsOwnParametersWithHonestErrors() {
        Map<String, Double> truth = Map.of("omega", 0.05, "alpha", 0.04, "gamma", 0.1, "beta", 0.85);
        RandomProcess process = DynamicProcesses.garch(0.05, 0.04, 0.1, 0.85, 8);
        List<Result> fits = Parallel.map(
                100,
                i -> Garch.gjr().fit(process.sample(10_000, Seeds.stream(1, i))).toResult(0.95));
        Recovery.assertRecovers(fits, truth);
    }

    @ParameterizedTest
    @CsvSource({"true,true", "true,false", "false,true"})
    void derivativesAgreeWithDifferences(boolean squared, boolean asymmetric) {
        GarchLikelihood likelihood =
                new GarchLikelihood(Processes.student(6).sample(300, Seeds.stream(1, 0)), squared, asymmetric, squared);
        Derivatives.assertAgree(
                likelihood,
                new double[] {squared ? 0.1 : 0, 0.1, 0.05, 0.15, 0.8},
                squared ? new int[0] : new int[] {GarchLikelihood.MEAN});
    }

    @Test
    void aWarmStartReachesTheSameFit() {
        Series returns = Series.of(Data.exampleLosses()).negate();
        GarchFit warm = Garch.gjr().refit(returns.slice(2001, 3001), Garch.gjr().fit(returns.slice(2000, 3000)));
        assertRelative(
                warm.nextVolatility(),
                Garch.gjr().fit(returns.slice(2001, 3001)).nextVolatility(),
                1e-6);
    }

    @Test
    void independentDataNeverFail() {
        for (int i = 0; i < 100; i++) {
            assertRelative(
                    Garch.gjr()
                            .fit(Processes.normal().sample(1000, Seeds.stream(2, i)))
                            .nextVolatility(),
                    1,
                    0.4);
        }
    }
}

package io.evt.acd.hawkes;

import static io.evt.testing.Tolerances.assertFitted;
import static io.evt.testing.Tolerances.assertLikelihood;
import static io.evt.testing.Tolerances.assertRelative;
import static org.assertj.core.api.Assertions.assertThat;

import io.evt.core.law.Gpd;
import io.evt.core.process.DynamicProcesses;
import io.evt.core.process.Processes;
import io.evt.core.process.RandomProcess;
import io.evt.core.resampling.Parallel;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.Result;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class HawkesFitTest {

    @Test
    void matchesROnTheExample() {
        Result fit = HawkesFit.of(Exceedances.of(Series.of(Data.exampleLosses()), Threshold.quantile(0.9)))
                .toResult(0.95);
        Reference expected = Reference.own("hawkes");
        Stream.of("mu", "kappa", "delta", "gamma", "intensity", "scaleExponent")
                .forEach(name -> assertFitted(fit.value(name).value(), expected.number(name)));
        assertLikelihood(fit.value("logLikelihood").value(), expected.number("logLikelihood"));
    }

    @Test
    void recoversItsOwnParameters() {
        RandomProcess process = DynamicProcesses.hawkes(0.03, 0.4, 0.5, 0.08, new Gpd(0, 1, 0.1));
        List<HawkesFit> fits = Parallel.map(
                100,
                i -> HawkesFit.of(
                        Exceedances.of(Series.of(process.sample(20_000, Seeds.stream(1, i))), Threshold.at(1))));
        Recovery.assertRecovers(
                Parallel.map(100, i -> fits.get(i).toResult(0.95)),
                Map.of("mu", 0.03, "kappa", 0.4, "delta", 0.5, "gamma", 0.08, "branchingRatio", 0.4 * (1 + 0.5 / 0.9)));
        Result residuals = fits.get(0).diagnostics();
        assertRelative(residuals.value("residualMean").value(), 1, 0.02);
        assertRelative(residuals.value("residualVariance").value(), 1, 0.25);
    }

    @Test
    void derivativesAgreeWithDifferences() {
        RandomGenerator random = Seeds.stream(1, 0);
        int[] times =
                IntStream.range(0, 500).filter(t -> random.nextDouble() < 0.1).toArray();
        double[] marks = StatUtils.normalize(random.doubles(times.length).toArray());
        HawkesLikelihood likelihood = new HawkesLikelihood(times, Data.affine(marks, 1, 0.3), 500);
        Derivatives.assertAgree(likelihood, new double[] {0.6, 0.2, 0.3, -3});
        Derivatives.assertAgree(likelihood, new double[] {0.9, 0.1, 0.1, 0.5});
    }

    @Test
    void independentDataNeverFail() {
        for (int i = 0; i < 100; i++) {
            HawkesFit fit = HawkesFit.of(Exceedances.of(
                    Series.of(Processes.student(4).sample(1000, Seeds.stream(2, i))), Threshold.quantile(0.9)));
            assertThat(fit.toResult(0.95).value("intensity").value()).isBetween(0.02, 0.5);
        }
    }
}

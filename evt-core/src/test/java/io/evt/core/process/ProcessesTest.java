package io.evt.core.process;

import static io.evt.testing.Tolerances.assertRelative;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.resampling.Seeds;
import io.evt.core.series.Exceedances;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.CauchyDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ProcessesTest {

    private static void assertLaw(RandomProcess process, RealDistribution law) {
        assertThat(new KolmogorovSmirnovTest()
                                .kolmogorovSmirnovStatistic(law, process.sample(20_000, Seeds.stream(1, 0)))
                        * Math.sqrt(20_000))
                .isLessThan(1.95);
    }

    @Test
    void independentDrawsFollowTheirLaws() {
        assertLaw(Processes.normal(), new NormalDistribution());
        assertLaw(Processes.student(0.5), new TDistribution(0.5));
        assertLaw(Processes.student(4), new TDistribution(4));
        assertLaw(Processes.stable(1), new CauchyDistribution());
        assertLaw(Processes.stable(2), new NormalDistribution(0, Math.sqrt(2)));
        assertRelative(
                Arrays.stream(Processes.stable(1.5).sample(100_000, Seeds.stream(1, 0)))
                        .map(x -> Math.cos(0.7 * x))
                        .average()
                        .orElseThrow(),
                Math.exp(-Math.pow(0.7, 1.5)),
                0.02);
    }

    static List<RandomProcess> dependent() {
        return List.of(
                Processes.armax(0.6, 2),
                Processes.linear(0.7, 0.5, -0.3, 0.1),
                Processes.movingMaxima(1.5, 0.8, 0.2, 0.4),
                Processes.autoregression(0.6, 0.7),
                Processes.autoregression(-0.6, 0.7),
                Processes.doublyStochastic(0.7, 0.5));
    }

    @ParameterizedTest
    @MethodSource("dependent")
    void theStatedThetaIsTheShareOfExceedancesThatStartACluster(RandomProcess process) {
        double[] values = process.sample(2_000_000, Seeds.stream(1, 0));
        int[] gaps =
                Exceedances.of(Series.of(values), Threshold.quantile(0.999)).gaps();
        assertThat(Arrays.stream(gaps).filter(gap -> gap > 15).count() / (double) gaps.length)
                .isCloseTo(process.theta().orElseThrow(), within(0.04));
    }
}

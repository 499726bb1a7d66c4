package io.evt.estimators.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.law.Gev;
import io.evt.core.law.Law;
import io.evt.core.resampling.Bootstrap;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.Status;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharedNullTest {
    private static final int RESAMPLES = 4000;

    /** The slow way simulates from the fit itself. Two p-values of so many resamples differ by a standard error of 0.011 at most. */
    @ParameterizedTest
    @CsvSource({"-0.22, 0.001", "0.07, 0.12", "0.33, 0.2"})
    void givesThePValueOfTheFitsOwnSimulation(double shape, double step) {
        GevFitter fitter = GevFitter.withDefaults()
                .withIntervals(IntervalMethod.DELTA, Bootstrap.withDefaults().withResamples(RESAMPLES));
        GevFit fit = fitter.fit(rounded(new Gev(10, 1, shape), step, Seeds.stream(1, 0)));
        assertThat(SharedNull.of(fit, fit.uncertainty.bootstrap())).isPresent();
        double observed = statistic(fit);
        GevFitter quick = fitter.withIntervals(
                IntervalMethod.DELTA, Bootstrap.withDefaults().withResamples(0));
        double p = IntStream.range(0, RESAMPLES)
                .mapToObj(i -> quick.fit(rounded(fit.law(), step, Seeds.stream(2, i))))
                .filter(refit -> refit.status() == Status.OK)
                .mapToDouble(refit -> statistic(refit) >= observed ? 1 : 0)
                .average()
                .orElseThrow();
        assertThat(fit.goodnessOfFit().value("pAndersonDarling").value()).isCloseTo(p, within(0.033));
    }

    private static double[] rounded(Law law, double step, RandomGenerator random) {
        return Arrays.stream(law.sample(60, random))
                .map(value -> step * Math.rint(value / step))
                .toArray();
    }

    private static double statistic(GevFit fit) {
        return fit.goodnessOfFit().value("andersonDarling").value();
    }
}

package io.evt.core.law;

import static io.evt.testing.Tolerances.assertClosedForm;
import static io.evt.testing.Tolerances.assertRelative;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.resampling.Seeds;
import io.evt.core.result.SettingException;
import io.evt.testing.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LawsTest {

    static List<Law> laws() {
        List<Law> laws = new ArrayList<>(
                List.of(new Gumbel(1, 2), new Frechet(1, 2, 3), new Frechet(0, 1, 0.5), new ReversedWeibull(1, 2, 3)));
        for (double shape : new double[] {-0.4, -1e-12, 0, 1e-300, 1e-7, 0.3, 2}) {
            laws.add(new Gev(1, 2, shape));
            laws.add(new Gpd(1, 2, shape));
        }
        for (double shape : new double[] {-0.4, 0, 1e-9, 0.3}) {
            laws.add(new GeneralisedLogistic(1, 2, shape));
            laws.add(new Lognormal(1, 2, shape));
        }
        for (double skew : new double[] {-0.8, 0, 1e-4, 0.02, 1, 2.2}) {
            laws.add(new PearsonThree(1, 2, skew));
        }
        laws.add(new LogPearsonThree(new PearsonThree(1, 0.5, 0.4)));
        return laws;
    }

    @ParameterizedTest
    @MethodSource("laws")
    void theQuantileInvertsTheDistributionFunction(Law law) {
        new SplittableRandom(1).doubles(200, 1e-4, 1).forEach(p -> {
            assertRelative(law.cumulative(law.quantile(p)), p, 1e-9);
            assertRelative(law.survival(law.inverseSurvival(p)), p, 1e-9);
        });
    }

    @ParameterizedTest
    @MethodSource("laws")
    void theFarTailKeepsItsDigits(Law law) {
        double far = law.quantile(1) < 100 ? 1e-12 : 1e-100;
        assertRelative(law.survival(law.inverseSurvival(far)), far, 1e-9);
    }

    @ParameterizedTest
    @MethodSource("laws")
    void theDensityIsTheSlopeOfTheDistributionFunction(Law law) {
        for (double p : new double[] {0.05, 0.5, 0.95}) {
            double x = law.quantile(p);
            double h = 1e-6 * Math.min(1, Math.abs(x));
            assertRelative(law.density(x), (law.cumulative(x + h) - law.cumulative(x - h)) / (2 * h), 1e-5);
        }
    }

    @ParameterizedTest
    @MethodSource("laws")
    void samplesFollowTheLaw(Law law) {
        double[] uniform = Arrays.stream(law.sample(20_000, Seeds.stream(1, 0)))
                .map(law::cumulative)
                .sorted()
                .toArray();
        double distance = IntStream.range(0, uniform.length)
                .mapToDouble(i -> Math.abs(uniform[i] - (i + 0.5) / uniform.length))
                .max()
                .orElseThrow();
        assertThat(distance * Math.sqrt(uniform.length))
                .as("Kolmogorov's statistic against its 0.1% point")
                .isLessThan(1.95);
    }

    @ParameterizedTest
    @MethodSource("laws")
    void nothingLiesOutsideTheSupport(Law law) {
        double above = law.quantile(1) + 1;
        double below = law.quantile(0) - 1;
        assertThat(new double[] {law.survival(above), law.density(above), law.cumulative(below), law.density(below)})
                .containsExactly(new double[4], within(0.0));
        assertThatThrownBy(() -> law.quantile(Double.NaN)).isInstanceOf(SettingException.class);
    }

    @Test
    void theLawsOfDesignCodesMatchR() {
        double[] expected = Reference.own("families").numbers("survival");
        assertClosedForm(new GeneralisedLogistic(1, 2, 0.3).survival(4), expected[0]);
        assertClosedForm(new Lognormal(1, 2, 0.3).survival(4), expected[1]);
        assertClosedForm(new PearsonThree(1, 2, 1).survival(4), expected[2]);
        assertClosedForm(new PearsonThree(-1, 2, -1).cumulative(-4), expected[2]);
        assertClosedForm(new LogPearsonThree(new PearsonThree(1, 2, 1)).survival(Math.exp(4)), expected[2]);
    }

    @Test
    void matchR() {
        Reference expected = Reference.own("laws");
        List<Law> laws = List.of(
                new Gev(1, 2, 0.3),
                new Gpd(1, 2, -0.2),
                new Gumbel(1, 2),
                new Frechet(1, 2, 3),
                new ReversedWeibull(5, 2, 3));
        for (int i = 0; i < laws.size(); i++) {
            assertClosedForm(laws.get(i).logDensity(4), expected.numbers("logDensity")[i]);
            assertClosedForm(laws.get(i).survival(4), expected.numbers("survival")[i]);
            assertClosedForm(laws.get(i).quantile(0.99), expected.numbers("quantile")[i]);
            if (laws.get(i) instanceof MaxStableLaw law) {
                assertClosedForm(law.asGev().survival(4), expected.numbers("survival")[i]);
            }
        }
    }
}

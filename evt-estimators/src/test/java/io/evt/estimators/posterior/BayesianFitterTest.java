package io.evt.estimators.posterior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.law.Gpd;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.Estimate;
import io.evt.core.series.Exceedances;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.testing.Data;
import io.evt.testing.Tolerances;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BayesianFitterTest {
    private static final Series SEA =
            Series.of(Data.column(Data.example("portpirie.csv"), 1)).withValuesPerYear(1);

    /** From a plain grid of 60 × 60 × 120 points over μ, ln σ and ξ, computed outside this project's code. */
    @ParameterizedTest
    @CsvSource({
        "FLAT, 3.8731, 0.2045, -0.0300, 4.513, 4.726, 5.345, 4.3191, 4.7920, 5.4621",
        "MDI, 3.8737, 0.2049, -0.0357, 4.511, 4.718, 5.313, 4.3178, 4.7813, 5.4263",
        "BETA, 3.8680, 0.2004, 0.0178, 4.549, 4.811, 5.388, 4.3295, 4.8702, 5.6144"
    })
    void portPirieHasTheReferencePosterior(
            Prior prior,
            double location,
            double scale,
            double shape,
            double lower,
            double median,
            double upper,
            double design10,
            double design100,
            double design1000) {
        TailPosterior posterior = BayesianFitter.withDefaults().withPrior(prior).fit(SEA);
        Map<String, Estimate> values = posterior.toResult().values();
        assertThat(Stream.of("locationMean", "scaleMean", "shapeMean")
                        .mapToDouble(name -> values.get(name).value())
                        .toArray())
                .containsExactly(new double[] {location, scale, shape}, within(5e-4));
        Estimate level = posterior.returnLevel(100);
        assertThat(new double[] {level.lower(), level.value(), level.upper()})
                .containsExactly(new double[] {lower, median, upper}, within(0.005));
        assertThat(DoubleStream.of(10, 100, 1000).map(posterior::designLevel).toArray())
                .containsExactly(new double[] {design10, design100, design1000}, within(0.005));
    }

    @Test
    void theDanishClaimsHaveTheReferencePosterior() {
        double[] claims = Data.sharedColumn("danish.csv", 1);
        TailPosterior posterior = BayesianFitter.withDefaults()
                .fit(Exceedances.of(Series.of(claims).withValuesPerYear(claims.length / 11.0), Threshold.at(10)));
        Map<String, Estimate> values = posterior.toResult().values();
        assertThat(values.get("scaleMean").value()).isCloseTo(6.937, within(0.005));
        assertThat(values.get("shapeMean").value()).isCloseTo(0.544, within(0.002));
        assertThat(values.get("shapeMean").standardError()).isCloseTo(0.146, within(0.002));
        Estimate level = posterior.returnLevel(100);
        Tolerances.assertRelative(level.lower(), 189, 0.01);
        Tolerances.assertRelative(level.value(), 500, 0.01);
        Tolerances.assertRelative(level.upper(), 2703, 0.02);
        Tolerances.assertRelative(posterior.designLevel(100), 704, 0.01);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.3, 0, 0.5})
    void excessesHaveThePosteriorOfAPlainGrid(double trueShape) {
        double[] excesses = new Gpd(0, 1, trueShape).sample(60, Seeds.stream(1, 0));
        TailPosterior posterior = BayesianFitter.withDefaults()
                .fit(Exceedances.of(Series.of(excesses).withValuesPerYear(2), Threshold.at(0)));
        double design = posterior.designLevel(50);
        double median = posterior.returnLevel(50).value();
        double[] sums = new double[5];
        for (int i = 0; i < 400; i++) {
            for (int j = 0; j < 300; j++) {
                double shape = -1 + (i + 0.5) * 3 / 400;
                Gpd law = new Gpd(0, Math.exp(-1.5 + j / 100.0), shape);
                double weight = Math.exp(
                        60 + Arrays.stream(excesses).map(law::logDensity).sum());
                sums[0] += weight;
                sums[1] += weight * shape;
                sums[2] += weight * 2 * law.survival(design);
                sums[3] += law.inverseSurvival(0.01) < median ? weight : 0;
                sums[4] += weight * -Math.expm1(-30 * 2 * law.survival(design));
            }
        }
        assertThat(posterior.toResult().values().get("shapeMean").value()).isCloseTo(sums[1] / sums[0], within(0.002));
        Tolerances.assertRelative(sums[2] / sums[0], 1 / 50.0, 0.01);
        assertThat(sums[3] / sums[0]).isCloseTo(0.5, within(0.01));
        assertThat(posterior.chanceWithin(30, design).value()).isCloseTo(sums[4] / sums[0], within(0.005));
    }
}

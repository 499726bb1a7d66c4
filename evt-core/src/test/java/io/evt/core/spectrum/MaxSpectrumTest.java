package io.evt.core.spectrum;

import static io.evt.testing.Tolerances.assertClosedForm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.resampling.Seeds;
import io.evt.testing.Data;
import io.evt.testing.Reference;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MaxSpectrumTest {

    @Test
    void matchesROnTheExample() {
        assertMatches(Data.exampleLosses(), Reference.own("max-spectrum"));
    }

    @Test
    void matchesTheSharedReference() {
        assertMatches(
                Data.losses(Data.shared("data/sp500.csv"), "1960-01-01", "2007-10-18"),
                Reference.shared("max-spectrum-sp500"));
    }

    private static void assertMatches(double[] losses, Reference expected) {
        MaxSpectrum spectrum = MaxSpectrum.of(losses);
        assertThat(spectrum.size()).isEqualTo((int) expected.number("n"));
        assertThat(spectrum.scales()).isEqualTo(expected.numbers("Y").length);
        for (int j = 1; j <= spectrum.scales(); j++) {
            assertClosedForm(spectrum.mean(j), expected.numbers("Y")[j - 1]);
        }
        for (int j = 1; j <= SpectrumRegression.lastStart(spectrum); j++) {
            assertClosedForm(1 / SpectrumRegression.WLS.slope(spectrum, j), expected.numbers("alphaWls")[j - 1]);
            assertClosedForm(1 / SpectrumRegression.GLS.slope(spectrum, j), expected.numbers("alphaGls")[j - 1]);
        }
        for (int d = 0; d < 6; d++) {
            assertClosedForm(SpectrumRegression.psi(d), expected.numbers("psi")[d]);
        }
    }

    @ParameterizedTest
    @EnumSource(MaxSpectrum.Resampling.class)
    void shufflesAverageToTheExactMean(MaxSpectrum.Resampling resampling) {
        double[] values =
                IntStream.rangeClosed(1, 37).mapToDouble(i -> Math.pow(2, i)).toArray();
        MaxSpectrum spectrum = MaxSpectrum.of(values);
        MaxSpectrum.Resampler resampler = spectrum.resampler(resampling);
        RandomGenerator random = Seeds.stream(1, 0);
        int draws = 100_000;
        double[] drawn = new double[spectrum.scales()];
        double[] mean = new double[spectrum.scales()];
        for (int draw = 0; draw < draws; draw++) {
            resampler.draw(random, drawn);
            Arrays.setAll(mean, i -> mean[i] + drawn[i] / draws);
        }
        for (int j = 1; j <= mean.length; j++) {
            // The logarithms are 1 to 37, and the mean of the largest of m of them is known in closed form.
            double m = 1 << j;
            double without = m * 38 / (m + 1);
            double with = 37
                    - IntStream.range(1, 37)
                            .mapToDouble(i -> Math.pow(i / 37.0, m))
                            .sum();
            assertClosedForm(spectrum.permutationMean()[j - 1], without);
            assertThat(mean[j - 1])
                    .isCloseTo(resampling == MaxSpectrum.Resampling.PERMUTATION ? without : with, within(0.03));
        }
    }

    @Test
    void aLongSeriesIsDealtIntoAUniformPermutation() {
        double[] ascending =
                IntStream.rangeClosed(1, Shuffler.LONG + 5).asDoubleStream().toArray();
        double[] shuffled = new double[ascending.length];
        new Shuffler(ascending.length).shuffle(ascending, shuffled, Seeds.stream(1, 0));
        assertThat(Arrays.equals(Arrays.stream(shuffled).sorted().toArray(), ascending))
                .isTrue();
        // The rises of a uniform permutation number (n − 1)/2, with variance (n + 1)/12.
        long rises = IntStream.range(1, shuffled.length)
                .filter(i -> shuffled[i] > shuffled[i - 1])
                .count();
        assertThat((double) rises).isCloseTo(shuffled.length / 2.0, within(4 * Math.sqrt(shuffled.length / 12.0)));

        MaxSpectrum spectrum = MaxSpectrum.of(ascending);
        double[] drawn = new double[spectrum.scales()];
        spectrum.resampler(MaxSpectrum.Resampling.PERMUTATION).draw(Seeds.stream(1, 1), drawn);
        assertThat(drawn).containsExactly(spectrum.permutationMean(), within(0.005));
    }
}

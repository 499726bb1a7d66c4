package io.evt.estimators.laws;

import static io.evt.testing.Tolerances.assertRelative;
import static org.assertj.core.api.Assertions.assertThat;

import io.evt.core.law.Gev;
import io.evt.core.law.Law;
import io.evt.core.resampling.Bootstrap;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.Estimate;
import io.evt.core.result.Keys;
import io.evt.core.series.Series;
import io.evt.estimators.fit.PhysicalLimit;
import io.evt.testing.Data;
import io.evt.testing.Failures;
import io.evt.testing.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The contract that every family keeps. */
class LawFitterTest {
    private static final double[] SEA = Data.column(Data.example("portpirie.csv"), 1);
    private static final LawFitter QUICK =
            LawFitter.withDefaults().withIntervals(Bootstrap.withDefaults().withResamples(60));

    static List<LawFamily> families() {
        return LawFamily.all();
    }

    @ParameterizedTest
    @MethodSource("families")
    void matchesR(LawFamily family) {
        assertRelative(
                QUICK.fit(family, Series.of(SEA)).returnLevel(100).value(),
                Reference.own("families").numbers("levels")[families().indexOf(family)],
                1e-7);
    }

    /** The levels are those of R's lmom 3.2, which approximates some inversions. */
    @ParameterizedTest
    @MethodSource("families")
    void matchesLmomOnTheKamp(LawFamily family) {
        double[][] expected = {
            {94.3347, 147.250, 199.203}, {94.1360, 159.116, 236.682}, {91.7818, 166.521, 288.809},
            {94.7424, 156.553, 225.122}, {95.8444, 151.744, 204.186}, {95.3627, 155.536, 219.282}
        };
        LawFit fit = QUICK.fit(family, Series.of(Arrays.copyOfRange(Data.sharedColumn("kamp.csv", 1), 351, 402)));
        for (int i = 0; i < 3; i++) {
            assertRelative(
                    fit.returnLevel(Math.pow(10, i + 1)).value(),
                    expected[families().indexOf(family)][i],
                    1e-5);
        }
        if (!family.isOfLogarithms()) {
            assertRelative(fit.toResult().get(Keys.L_KURTOSIS).value(), 0.185330, 1e-5);
        }
    }

    @ParameterizedTest
    @MethodSource("families")
    void recoversItsOwnLawFromItsQuantiles(LawFamily family) {
        for (double sign : new double[] {1, -1}) {
            Law truth = QUICK.fit(family, Series.of(Data.affine(SEA, 0, sign))).law();
            Series ideal = Series.of(IntStream.range(0, 4000)
                    .mapToDouble(i -> truth.quantile((i + 0.5) / 4000))
                    .toArray());
            LawFit again = LawFitter.withDefaults()
                    .withIntervals(Bootstrap.withDefaults().withResamples(0))
                    .fit(family, ideal);
            assertRelative(again.returnLevel(100).value(), truth.inverseSurvival(0.01), 1e-3);
        }
    }

    @ParameterizedTest
    @MethodSource("families")
    void followsTheUnitsAndInvertsItsLevels(LawFamily family) {
        LawFit fit = QUICK.fit(family, Series.of(SEA));
        Estimate level = fit.returnLevel(50);
        Estimate scaled = QUICK.fit(family, Series.of(Data.affine(SEA, 0, 1e6))).returnLevel(50);
        assertThat(level.value()).isStrictlyBetween(level.lower(), level.upper());
        assertRelative(scaled.value(), 1e6 * level.value(), 1e-9);
        assertRelative(scaled.upper(), 1e6 * level.upper(), 1e-6);
        assertRelative(fit.returnPeriod(level.value()).value(), 50, 1e-8);
    }

    @ParameterizedTest
    @MethodSource("families")
    void dryYearsOnlyLengthenThePeriods(LawFamily family) {
        LawFit halfDry =
                QUICK.withLimit(new PhysicalLimit(0, false)).fit(family, Series.of(Arrays.copyOf(SEA, 2 * SEA.length)));
        assertRelative(
                halfDry.returnLevel(100).value(),
                QUICK.fit(family, Series.of(SEA)).returnLevel(50).value(),
                1e-9);
        assertThat(halfDry.returnLevel(1.5).value()).isZero();
    }

    @ParameterizedTest
    @MethodSource("families")
    void refusesWhatHasNoLaw(LawFamily family) {
        Failures.assertRefused("too-few-values", () -> QUICK.fit(family, Series.of(1, 2, 3, 4, 5, 6)));
        Failures.assertRefused("constant-series", () -> QUICK.fit(family, Series.of(Data.affine(SEA, 1, 0))));
    }

    @Test
    void theTestRejectsGumbelForAHeavyTailAndNotForItsOwn() {
        LawFitter fitter =
                LawFitter.withDefaults().withIntervals(Bootstrap.withDefaults().withResamples(99));
        ToLongFunction<Double> rejected = shape -> IntStream.range(0, 100)
                .filter(i ->
                        fitter.fit(LawFamily.GUMBEL, Series.of(new Gev(0, 1, shape).sample(80, Seeds.stream(6, i))))
                                        .pValue()
                                <= 0.05)
                .count();
        assertThat(rejected.applyAsLong(0.0)).isLessThan(12);
        assertThat(rejected.applyAsLong(0.4)).isGreaterThan(80);
    }
}

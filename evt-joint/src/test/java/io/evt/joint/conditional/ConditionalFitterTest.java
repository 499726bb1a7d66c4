package io.evt.joint.conditional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.resampling.Bootstrap;
import io.evt.core.result.Estimate;
import io.evt.core.result.Keys;
import io.evt.core.series.Series;
import io.evt.core.subject.Orientation;
import io.evt.core.subject.Panel;
import io.evt.core.subject.Subject;
import io.evt.joint.Panels;
import io.evt.testing.Failures;
import io.evt.testing.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ConditionalFitterTest {
    private static final ConditionalFitter QUICK = ConditionalFitter.withDefaults()
            .withBootstrap(Bootstrap.withDefaults().withResamples(0));

    @Test
    void matchesROnTheExample() {
        ConditionalFit fit = QUICK.withoutConstraint().fit(Panels.example(), "x0");
        ConditionalFit at90 = QUICK.withoutConstraint().withQuantile(0.9).fit(Panels.example(), "x0");
        assertThat(at90.slope("x1").value())
                .isCloseTo(Reference.own("conditional").number("a"), within(1e-3));
        assertThat(at90.power("x1").value())
                .isCloseTo(Reference.own("conditional").number("b"), within(1e-3));
        assertThat(fit.toResult().get(Keys.QUANTILE)).isEqualTo(0.8);
    }

    /** The values are those of texmex in more-methods.md, section 2. */
    @Test
    void matchesThePublishedPollutants() {
        Panel winter = Panels.shared("winter.csv", 0, 1, 2, 3, 4);
        ConditionalFit free = QUICK.withoutConstraint().fit(winter, "x2");
        double[][] expected = {{0, -0.256, -0.299}, {1, 0.748, 0.309}, {3, 0.285, -0.310}, {4, 0.708, -0.098}};
        for (double[] row : expected) {
            assertThat(free.slope("x" + (int) row[0]).value()).isCloseTo(row[1], within(1e-3));
            assertThat(free.power("x" + (int) row[0]).value()).isCloseTo(row[2], within(1e-3));
        }
        Map.of("x1", 76.3, "x2", 571.8, "x3", 44.4, "x4", 132.9)
                .forEach((name, mean) ->
                        assertThat(free.meanBeyond(name, 0.99).value()).isCloseTo(mean, within(0.2)));
        // From its default start texmex sticks at −225.99, and from a better one it reaches −218.07.
        assertThat(QUICK.fit(winter, "x2")
                        .toResult()
                        .table("parameters")
                        .orElseThrow()
                        .numbers("logLikelihood")[1])
                .isBetween(-218.07, -217.4);
    }

    @Test
    void aNormalPairsScenarioIsItsConditionalLaw() {
        int covered = 0;
        for (int seed = 0; seed < 10; seed++) {
            ConditionalFit fit = ConditionalFitter.withDefaults()
                    .withBootstrap(Bootstrap.withDefaults().withResamples(60))
                    .fit(Panels.of(Panels.normals(3000, 0.6, seed)), "x0");
            Estimate median = fit.medianAt("x1", 0.999);
            assertThat(median.value()).isCloseTo(0.6 * 3.0902, within(0.6));
            covered += median.covers(0.6 * 3.0902) ? 1 : 0;
        }
        assertThat(covered).isGreaterThanOrEqualTo(7);
    }

    @Test
    void aLowerTailKeepsItsSign() {
        double[][] pair = Panels.normals(2000, 0.7, 1);
        Panel mirrored = Panel.of(List.of(
                Subject.of("x0", Series.of(pair[0])),
                Subject.of("x1", Series.of(pair[1]).negate(), new Orientation(Orientation.Kind.VALUES, true))));
        assertThat(QUICK.fit(mirrored, "x0").meanBeyond("x1", 0.99).value())
                .isEqualTo(
                        -QUICK.fit(Panels.of(pair), "x0").meanBeyond("x1", 0.99).value());
        Failures.assertRefused(
                "below-threshold", () -> QUICK.fit(mirrored, "x0").stress(0.6));
    }

    @Test
    void dryDaysDoNotPassForNegativeDependence() {
        double[][] rain = Arrays.stream(Panels.normals(11_000, 0.7, 2))
                .map(x -> Arrays.stream(x).map(z -> Math.max(z, 1.4)).toArray())
                .toArray(double[][]::new);
        ConditionalFit fit = QUICK.fit(Panels.of(rain), "x0");
        assertThat(fit.medianAt("x1", 0.9999).value()).isCloseTo(0.7 * 3.719, within(0.6));
        assertThat(Failures.codes(fit.toResult().warnings())).contains("tied-values");
    }
}

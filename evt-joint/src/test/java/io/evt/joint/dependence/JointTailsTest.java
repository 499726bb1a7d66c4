package io.evt.joint.dependence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.resampling.Seeds;
import io.evt.core.result.AnalysisException;
import io.evt.core.series.OrderStatistics;
import io.evt.core.subject.Panel;
import io.evt.joint.Panels;
import io.evt.testing.Data;
import io.evt.testing.Reference;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JointTailsTest {
    @Test
    void matchesROnTheExample() {
        Reference r = Reference.own("joint");
        TailDependence dependence = JointTails.of(Panels.example()).dependence(0, 1);
        assertThat(dependence.chi().value()).isCloseTo(r.number("chi"), within(1e-9));
        assertThat(dependence.chiBar().value()).isCloseTo(r.number("chiBar"), within(1e-9));
        assertThat(dependence.eta().value()).isCloseTo(r.number("eta"), within(1e-6));
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(dependence.crossExtremogram()::pairs)
                        .toArray())
                .containsExactly(r.numbers("crossPairs"));
    }

    /** The values are those of more-methods.md, section 2; χ and χ̄ equal evd::chiplot. */
    @Test
    void matchesThePublishedWavesAndSurges() {
        JointTails tails = JointTails.of(Panels.shared("wavesurge.csv", 0, 1));
        for (double[] row : new double[][] {{0.9, 0.337518, 0.420031}, {0.95, 0.319566, 0.469009}}) {
            assertThat(tails.withQuantile(row[0]).dependence(0, 1).chi().value())
                    .isCloseTo(row[1], within(1e-6));
            assertThat(tails.withQuantile(row[0]).dependence(0, 1).chiBar().value())
                    .isCloseTo(row[2], within(1e-6));
        }
        assertThat(tails.withQuantile(1 - 100 / 2894.0).dependence(0, 1).eta().value())
                .isCloseTo(0.84609, within(1e-5));
        assertThat(tails.withQuantile(1 - 200 / 2894.0).dependence(0, 1).eta().value())
                .isCloseTo(0.924099, within(1e-5));
    }

    @Test
    void matchesThePublishedSpilloverAndPairsOfBmwAndSiemens() {
        Panel losses = Panels.of(
                Data.affine(Data.sharedColumn("bmw-siemens.csv", 1), 0, -1),
                Data.affine(Data.sharedColumn("bmw-siemens.csv", 2), 0, -1));
        Spillover spillover =
                JointTails.of(losses).withQuantile(1 - 200 / 6146.0).spillover(0, 1);
        assertThat(spillover.marginalShortfallByHill(1 - 200 / 6146.0)).isCloseTo(0.026326, within(1e-6));
        assertThat(spillover.marginalShortfallByHill(0.999)).isCloseTo(0.094797, within(1e-6));
        assertThat(spillover.conditionalValueAtRiskByHill(0.95)).isCloseTo(0.061061, within(1e-6));
        assertThat(IntStream.range(0, 4)
                        .map(JointTails.of(losses).dependence(0, 1).crossExtremogram()::pairs))
                .containsExactly(133, 39, 36, 29);
    }

    @Test
    void theSpilloverOfAKnownPairIsWhatALongRecordShows() {
        UnaryOperator<double[]> cubeRoots =
                x -> Arrays.stream(x).map(Math::cbrt).toArray();
        double[][] all = Panels.sharingHalf(1_000_000, 0, 1);
        double[] stressed = cubeRoots.apply(IntStream.range(0, all[0].length)
                .filter(t -> all[1][t] > -1 / Math.log(0.99))
                .mapToDouble(t -> all[0][t])
                .toArray());
        double[][] part = Panels.sharingHalf(40_000, 0, 2);
        Spillover spillover = JointTails.of(Panels.of(cubeRoots.apply(part[0]), cubeRoots.apply(part[1])))
                .withQuantile(0.98)
                .spillover(0, 1);
        assertThat(spillover.marginalShortfall(0.99).value() / StatUtils.mean(stressed))
                .isBetween(0.85, 1.15);
        assertThat(spillover.conditionalValueAtRisk(0.99).value() / OrderStatistics.quantile(stressed, 0.99))
                .isBetween(0.7, 1.3);
    }

    @Test
    void theVerdictTellsTheThreeKindsApart() {
        Function<double[][], TailDependence.Verdict> verdict =
                pair -> JointTails.of(Panels.of(pair)).dependence(0, 1).verdict();
        assertThat(verdict.apply(Panels.sharingHalf(20_000, 0.5, 3))).isEqualTo(TailDependence.Verdict.TOGETHER);
        assertThat(verdict.apply(Panels.normals(20_000, 0.5, 3))).isEqualTo(TailDependence.Verdict.FADING);
        assertThat(verdict.apply(Panels.normals(20_000, -0.4, 3))).isEqualTo(TailDependence.Verdict.APART);
    }

    @Test
    void intervalsHoldWhenExtremesClusterAndPeriodsCountEpisodes() {
        int[] covered = new int[3];
        for (int seed = 0; seed < 60; seed++) {
            JointTails tails = JointTails.of(Panels.of(Panels.sharingHalf(4000, 0.7, seed)));
            covered[0] += tails.dependence(0, 1).chi().covers(0.5) ? 1 : 0;
            // Half of each series' episodes are shared, so both come half as often as one, and either 1.5 times as
            // often.
            JointReturns.Events periods = tails.returns(0, 1).ofPeriod(500);
            covered[1] += periods.both().covers(1000) ? 1 : 0;
            covered[2] += periods.either().covers(500 / 1.5) ? 1 : 0;
        }
        assertThat(Arrays.stream(covered).min().orElseThrow())
                .as(Arrays.toString(covered))
                .isGreaterThanOrEqualTo(51);
    }

    @Test
    void aJointChanceAndItsPeriodDifferByTheClusterSize() {
        double[][] pair = Panels.sharingHalf(200_000, 0.5, 4);
        JointReturns returns = JointTails.of(Panels.of(pair)).withQuantile(0.98).returns(0, 1);
        assertThat(returns.chances(500, 1000).both().value()).isCloseTo(0.5 / 1000, within(1.5e-4));
        assertThat(returns.ofValues(1000, 1000).both().value()).isCloseTo(1000 / 0.5 / 0.5, within(1300.0));
    }

    @Test
    void tiesDoNotPassForDependence() {
        double[][] pair = Panels.normals(50_000, 0, 5);
        Arrays.stream(pair).forEach(x -> Arrays.setAll(x, i -> Math.floor(2 * x[i] + 0.3)));
        TailDependence dependence = JointTails.of(Panels.of(pair)).dependence(0, 1);
        assertThat(dependence.chi().value()).isCloseTo(0, within(0.02));
        assertThat(dependence.path().rows()).isNotEmpty();
    }

    @Test
    void aSeriesThatRunsAheadIsFound() {
        double[][] pair = Panels.sharingHalf(3003, 0, 6);
        Panel shifted = Panels.of(Arrays.copyOfRange(pair[0], 3, 3003), Arrays.copyOf(pair[1], 3000));
        assertThat(JointTails.of(shifted).dependence(0, 1).crossExtremogram().lead())
                .isEqualTo(3);
        assertThat(JointTails.of(shifted).dependence(1, 0).crossExtremogram().lead())
                .isEqualTo(-3);
    }

    @Test
    void awkwardPairsGiveAnAnswerOrACodedError() {
        int answered = 0;
        for (int seed = 0; seed < 150; seed++) {
            RandomGenerator random = Seeds.stream(seed, 1);
            double[][] pair = Panels.normals(
                    30 + random.nextInt(seed % 2 == 0 ? 60 : 900),
                    new double[] {-0.999, -0.5, 0, 0.6, 0.9999}[seed % 5],
                    seed);
            double grain = new double[] {1e-9, 0.3, 1.5}[seed % 3];
            Arrays.stream(pair).forEach(x -> Arrays.setAll(x, i -> Math.max(0, Math.rint(x[i] / grain))));
            try {
                JointTails tails = JointTails.of(Panels.of(pair));
                TailDependence dependence = tails.dependence(0, 1);
                assertThat(dependence.chi().covers(dependence.chi().value()))
                        .as("seed %d: %s", seed, dependence)
                        .isTrue();
                assertThat(dependence.path().columns()).contains("eta");
                assertThat(tails.returns(0, 1).ofPeriod(1000).both().value())
                        .as("seed %d", seed)
                        .isGreaterThanOrEqualTo(1000);
                answered++;
                assertThat(tails.returns(0, 1).curves(2, 100, 1e4).rows()).isNotEmpty();
            } catch (AnalysisException e) {
                assertThat(e.code()).isNotEmpty();
            }
        }
        assertThat(answered).isGreaterThan(80);
    }

    /** Rain is the top of a normal pair, and its dry days must change nothing about the wet ones. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1.04, 1.4, 1.8})
    void dryDaysDoNotHideTheDependence(double dryUpTo) {
        double[][] pair = Panels.normals(11_000, 0.7, 7);
        JointTails full = JointTails.of(Panels.of(pair));
        JointTails rain = JointTails.of(Panels.of(Arrays.stream(pair)
                .map(x -> Arrays.stream(x).map(z -> Math.max(z, dryUpTo)).toArray())
                .toArray(double[][]::new)));
        double seen = IntStream.range(0, 11_000)
                        .filter(t -> pair[0][t] > 2.5 && pair[1][t] > 2.2)
                        .count()
                / 11_000.0;
        assertThat(rain.returns(0, 1).chances(2.5, 2.2).both().value() / seen).isBetween(0.6, 1.6);
        assertThat(rain.returns(0, 1).ofPeriod(5000).both().value()
                        / full.returns(0, 1).ofPeriod(5000).both().value())
                .isBetween(0.4, 2.5);
        assertThat(rain.dependence(0, 1).eta().value()).isBetween(0.6, 1.0);
    }

    @Test
    void aCommonEventIsCounted() {
        double[][] pair = Panels.normals(3000, -0.5, 8);
        assertThat(JointTails.of(Panels.of(pair))
                        .returns(0, 1)
                        .chances(-1, -1)
                        .both()
                        .value())
                .isCloseTo(
                        IntStream.range(0, 3000)
                                        .filter(t -> pair[0][t] > -1 && pair[1][t] > -1)
                                        .count()
                                / 3000.0,
                        within(1e-12));
    }
}

package io.evt.risk.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.numeric.ChiSquared;
import io.evt.core.resampling.Parallel;
import io.evt.core.resampling.Seeds;
import io.evt.risk.backtest.Violations;
import io.evt.testing.Data;
import io.evt.testing.Tolerances;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sparse statistics against their formulas, written out day by day; and the exact p-values against enumeration. */
class ValidationTest {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    /** Returns normal losses whose scale wanders, with forecasts that take it to be so many times what it is. */
    private static TrackRecord simulated(int days, double level, double believed, int seed) {
        RandomGenerator random = Seeds.stream(23, seed);
        double[] scales = IntStream.range(0, days)
                .mapToDouble(day -> Math.exp(0.4 * Math.sin(day / 17.0)))
                .toArray();
        double[] losses = Arrays.stream(scales)
                .map(scale -> scale * random.nextGaussian())
                .toArray();
        double z = NORMAL.inverseCumulativeProbability(level);
        return TrackRecord.of(losses, Data.affine(scales, 0, believed * z), level)
                .withShortfalls(Data.affine(scales, 0, believed * NORMAL.density(z) / (1 - level)))
                .withTailChances(IntStream.range(0, days)
                        .mapToDouble(day -> NORMAL.cumulativeProbability(-losses[day] / scales[day] / believed))
                        .toArray());
    }

    private static double[] daily(TrackRecord record, IntToDoubleFunction ofDay) {
        return IntStream.range(0, record.size()).mapToDouble(ofDay).toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void theStatisticsAreThoseOfTheirFormulas(int seed) {
        TrackRecord record = simulated(200, 0.8, 0.7, seed);
        Validation tests = record.validate();
        int n = record.size();
        double alpha = 0.2;
        double[] l = record.losses;
        double[] v = record.valueAtRisk;
        double[] e = record.shortfalls;
        double[] hit = daily(record, t -> l[t] > v[t] ? 1 : 0);

        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
        double[] y = IntStream.range(4, n).mapToDouble(t -> hit[t] - alpha).toArray();
        regression.newSampleData(
                y,
                IntStream.range(4, n)
                        .mapToObj(t -> new double[] {
                            v[t], hit[t - 1] - alpha, hit[t - 2] - alpha, hit[t - 3] - alpha, hit[t - 4] - alpha
                        })
                        .toArray(double[][]::new));
        Tolerances.assertRelative(
                tests.dynamicQuantile().statistic(),
                (StatUtils.sumSq(y) - regression.calculateResidualSumOfSquares()) / (alpha * (1 - alpha)),
                1e-9);

        double[] scaled = daily(record, t -> hit[t] * l[t] / e[t]);
        Tolerances.assertRelative(tests.z1().statistic(), 1 - StatUtils.sum(scaled) / StatUtils.sum(hit), 1e-9);
        Tolerances.assertRelative(tests.z2().statistic(), 1 - StatUtils.mean(scaled) / alpha, 1e-9);
        double[] second = daily(record, t -> e[t] - v[t] - hit[t] * (l[t] - v[t]) / alpha);
        Tolerances.assertRelative(
                tests.minimallyBiased().statistic(), StatUtils.mean(daily(record, t -> second[t] / e[t])), 1e-9);

        RealMatrix w = MatrixUtils.createRealMatrix(new double[][] {daily(record, t -> alpha - hit[t]), second});
        RealVector mean = w.operate(new ArrayRealVector(n, 1.0 / n));
        Tolerances.assertRelative(
                tests.calibration().statistic(),
                n
                        * mean.dotProduct(
                                MatrixUtils.inverse(w.multiply(w.transpose()).scalarMultiply(1.0 / n))
                                        .operate(mean)),
                1e-9);

        double[] h = daily(record, t -> Math.max(0, alpha - record.tailChances[t]) / alpha - alpha / 2);
        Tolerances.assertRelative(
                tests.duEscanciano().statistic(),
                Math.sqrt(n) * StatUtils.mean(h) / Math.sqrt(alpha * (1.0 / 3 - alpha / 4)),
                1e-9);
        IntToDoubleFunction covariance = lag -> IntStream.range(lag, n)
                .mapToDouble(t -> h[t] * h[t - lag])
                .average()
                .orElseThrow();
        Tolerances.assertRelative(
                tests.duEscancianoIndependence().statistic(),
                n
                        * IntStream.rangeClosed(1, 5)
                                .mapToDouble(
                                        lag -> Math.pow(covariance.applyAsDouble(lag) / covariance.applyAsDouble(0), 2))
                                .sum(),
                1e-9);
        Tolerances.assertRelative(
                StatUtils.mean(record.fzLosses()),
                StatUtils.mean(
                        daily(record, t -> hit[t] * (l[t] - v[t]) / (alpha * e[t]) + v[t] / e[t] + Math.log(e[t]) - 1)),
                1e-9);
    }

    private static TrackRecord ofBits(int bits, int days, double level) {
        return TrackRecord.of(
                IntStream.range(0, days)
                        .mapToDouble(day -> 2 * (bits >> day & 1))
                        .toArray(),
                Data.affine(new double[days], 1, 1),
                level);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 0b11, 0b100100, 0b100000000001, 0b11100110, 0b101010101010, 0xfff})
    void exactPValuesAreSumsOverEverySequence(int bits) {
        int days = 12;
        Violations observed = ofBits(bits, days, 0.8).violations();
        double[] sums = new double[4];
        for (int other = 0; other < 1 << days; other++) {
            Violations each = ofBits(other, days, 0.8).violations();
            double chance = Math.pow(0.2, each.count()) * Math.pow(0.8, days - each.count());
            boolean sameCount = each.count() == observed.count();
            sums[0] += each.pKupiec() <= observed.pKupiec() * (1 + 1e-7) ? chance : 0;
            sums[1] += each.pConditionalCoverage() <= observed.pConditionalCoverage() * (1 + 1e-7) ? chance : 0;
            sums[2] += sameCount && each.pIndependence() <= observed.pIndependence() * (1 + 1e-7) ? 1 : 0;
            sums[3] += sameCount ? 1 : 0;
        }
        Validation tests = ofBits(bits, days, 0.8).validate();
        Tolerances.assertRelative(tests.kupiec().p(), sums[0], 1e-9);
        Tolerances.assertRelative(tests.conditionalCoverage().p(), sums[1], 1e-9);
        Tolerances.assertRelative(tests.independence().p(), sums[2] / sums[3], 1e-9);
    }

    @Test
    void trueForecastsAreSeldomRejectedInAYearAndLowOnesOften() {
        List<Function<Validation, Significance>> tests = List.of(
                Validation::kupiec,
                Validation::conditionalCoverage,
                Validation::dynamicQuantile,
                Validation::z2,
                Validation::minimallyBiased,
                Validation::duEscanciano,
                Validation::z1,
                Validation::calibration,
                Validation::duEscancianoIndependence);
        List<Validation> right =
                Parallel.map(400, seed -> simulated(250, 0.975, 1, seed).validate(seed));
        List<Validation> low =
                Parallel.map(100, seed -> simulated(250, 0.975, 0.8, seed).validate(seed));
        for (int i = 0; i < tests.size(); i++) {
            Function<Validation, Significance> test = tests.get(i);
            // Of 400 tests of size 5%, more than 33 reject with a chance of 0.2%.
            assertThat(right.stream().filter(all -> test.apply(all).p() <= 0.05).count())
                    .as("test %d", i)
                    .isBetween(5L, 33L);
            assertThat(low.stream().filter(all -> test.apply(all).p() <= 0.05).count())
                    .as("test %d", i)
                    .isGreaterThanOrEqualTo(i < 6 ? 50 : 0);
        }
    }

    @Test
    void aYearWithNoViolationUnderAConstantVarIsNoEvidence() {
        Validation tests = TrackRecord.of(new double[250], Data.affine(new double[250], 0.1, 1), 0.99)
                .withShortfalls(Data.affine(new double[250], 0.13, 1))
                .validate();
        // The chance of no violation is 0.99^250 = 0.081.
        assertThat(List.of(
                        tests.kupiec().p(),
                        tests.dynamicQuantile().p(),
                        tests.calibration().p(),
                        tests.z2().p()))
                .allMatch(p -> p > 0.06);
        assertThat(tests.dynamicQuantile().largeSampleP())
                .isCloseTo(ChiSquared.pValue(246 * 0.01 / 0.99, 1), within(1e-9));
        assertThat(List.of(tests.z1().p(), tests.duEscanciano().p())).allMatch(p -> p.isNaN());
    }

    @ParameterizedTest
    @CsvSource({
        "0.99, 12, 300, true, false",
        "0.99, 13, 300, false, true",
        "0.975, 30, 250, true, false",
        "0.975, 31, 250, false, true",
        "0.99, 2, 249, false, false",
        "0.99, 13, 100, false, true"
    })
    void theDeskTestCountsTheLast250Days(double level, int violations, int days, boolean passed, boolean failed) {
        double[] losses = IntStream.range(0, days)
                .mapToDouble(day -> day < days - 250 || day >= days - violations ? 2 : 0)
                .toArray();
        DeskTest test = DeskTest.of(TrackRecord.of(losses, Data.affine(new double[days], 1, 1), level))
                .orElseThrow();
        assertThat(List.of(test.passed(), test.failed())).containsExactly(passed, failed);
    }

    @Test
    void aComparisonKeepsEqualsAndDropsTheWorse() {
        double[] truth = simulated(3000, 0.975, 1, 0).fzLosses();
        double[] low = simulated(3000, 0.975, 0.7, 0).fzLosses();
        Comparison comparison = Comparison.of(List.of(low, truth, truth.clone()), 1);
        assertThat(comparison.best()).isEqualTo(1);
        assertThat(comparison.pConfidenceSet(0)).isLessThan(0.01);
        assertThat(List.of(comparison.pConfidenceSet(1), comparison.pConfidenceSet(2)))
                .containsOnly(1.0);
        double[] differences = IntStream.range(0, 3000)
                .mapToDouble(day -> low[day] - truth[day])
                .toArray();
        Tolerances.assertRelative(
                comparison.dieboldMariano(0, 1, 0).statistic(),
                StatUtils.mean(differences) / Math.sqrt(StatUtils.populationVariance(differences) / 3000),
                1e-9);
    }

    /** The values are those of section 6 of more-methods.md, from the R packages esback, GAS, tstests and sandwich. */
    @Test
    void theDaxForecastsGiveTheirReferenceValues() {
        IntFunction<double[]> column = index -> Data.sharedColumn("dax-forecasts.csv", index);
        List<TrackRecord> records = IntStream.range(0, 3)
                .mapToObj(i -> TrackRecord.of(column.apply(0), column.apply(1 + 2 * i), 0.975)
                        .withShortfalls(column.apply(2 + 2 * i)))
                .toList();
        double[][] expected = {
            {54, -0.128220, -0.514578, -0.227476, 0.018500, 26.1948, -3.597747},
            {50, 0.013616, -0.226083, -0.048699, 0.174062, 20.6532, -3.622240},
            {61, -0.064156, -0.613760, -0.232505, 0.017718, 63.9717, -3.510765}
        };
        for (int i = 0; i < 3; i++) {
            Validation tests = records.get(i).validate();
            assertThat(new double[] {
                        records.get(i).violations().count(),
                        tests.z1().statistic(),
                        tests.z2().statistic(),
                        tests.minimallyBiased().statistic(),
                        tests.calibration().largeSampleP(),
                        Math.rint(1e4 * tests.dynamicQuantileWithSquare()) / 1e4,
                        StatUtils.mean(records.get(i).fzLosses())
                    })
                    .containsExactly(expected[i], within(1e-6));
        }
        Validation normal = records.get(0).withTailChances(column.apply(7)).validate();
        assertThat(new double[] {
                    normal.cumulativeViolation(),
                    normal.duEscanciano().statistic(),
                    normal.duEscancianoIndependence().statistic(),
                    normal.duEscancianoIndependence().largeSampleP()
                })
                .containsExactly(new double[] {0.0215371, 4.00872, 10.6617, 0.0585}, within(5e-5));
        Comparison comparison =
                Comparison.of(records.stream().map(TrackRecord::fzLosses).toList(), 1);
        assertThat(new double[] {
                    comparison.dieboldMariano(0, 1, 0).statistic(),
                    comparison.dieboldMariano(0, 1).statistic(),
                    comparison.dieboldMariano(2, 1, 0).statistic(),
                    comparison.dieboldMariano(2, 1).statistic()
                })
                .containsExactly(new double[] {2.06363, 1.97088, 2.05009, 1.89180}, within(1e-5));
        assertThat(IntStream.range(0, 3).mapToDouble(comparison::pConfidenceSet).toArray())
                .containsExactly(new double[] {0.08, 1, 0.08}, within(0.015));
    }
}

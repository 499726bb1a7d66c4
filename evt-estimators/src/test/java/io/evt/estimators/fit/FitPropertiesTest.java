package io.evt.estimators.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.law.Gev;
import io.evt.core.likelihood.LogLikelihood;
import io.evt.core.resampling.Parallel;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Estimate;
import io.evt.core.series.Blocking;
import io.evt.core.series.BoundedSeries;
import io.evt.core.series.Exceedances;
import io.evt.core.series.OrderStatistics;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.estimators.inference.ExposureLikelihood;
import io.evt.estimators.inference.LevelLikelihood;
import io.evt.estimators.inference.RatioLikelihood;
import io.evt.estimators.inference.ShapePenalty;
import io.evt.estimators.model.BoundedLikelihood;
import io.evt.estimators.model.BoundedValue;
import io.evt.estimators.model.ClimateSample;
import io.evt.estimators.model.CovariateLikelihood;
import io.evt.estimators.model.Design;
import io.evt.estimators.model.Exposure;
import io.evt.estimators.model.ParameterIndex;
import io.evt.estimators.model.PointLikelihood;
import io.evt.estimators.model.QuantileLoss;
import io.evt.estimators.model.TailQuantity;
import io.evt.testing.Data;
import io.evt.testing.Derivatives;
import io.evt.testing.Slow;
import io.evt.testing.Tolerances;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FitPropertiesTest {
    private static final double[][] CHANGES_OF_UNITS = {{0, 1e-6}, {0, 1e-3}, {0, 1e4}, {0, 1e9}, {1e5, 1}, {-1e5, 1}};

    /** Returns the shape of each likelihood fit, or NaN where it fails, for data x·factor + offset. */
    private static double[] shapes(double[] sample, double offset, double factor) {
        double[] values = Data.affine(sample, offset, factor);
        Threshold median = Threshold.at(offset + factor * (OrderStatistics.quantile(sample, 0.5) - 1e-3));
        double[] time = IntStream.range(0, values.length)
                .mapToDouble(i -> offset + factor * i)
                .toArray();
        Series series = Series.of(values).withValuesPerYear(10);
        double[] limits = new double[values.length];
        Arrays.fill(limits, offset + factor * (OrderStatistics.quantile(sample, 0.95) - 1e-3));
        BoundedSeries bounded = BoundedSeries.of(series).withLimits(limits);
        List<Supplier<TailFit>> fits = List.of(
                () -> GevFitter.withDefaults().fit(values),
                () -> GevFitter.withDefaults()
                        .withEstimation(GevFitter.Estimation.PENALISED)
                        .fit(values),
                () -> GevFitter.withDefaults()
                        .withCovariates(Covariates.none().withLocation("t", time))
                        .fit(values),
                () -> GevFitter.withDefaults().fitLargest(Blocking.ofCount(5).cut(series), 2, 0),
                () -> GpdFitter.withDefaults().fit(series, median),
                () -> GevFitter.withDefaults().fit(bounded),
                () -> GpdFitter.withDefaults().fit(bounded, Exceedances.of(bounded.standIns(), median)),
                () -> GevFitter.withDefaults()
                        .withCovariates(Covariates.none().withLocation(Effect.spline("t", time, 2)))
                        .fit(values),
                () -> GevFitter.withDefaults()
                        .withCovariates(Covariates.none().withShape(Effect.linear("t", time)))
                        .fit(values),
                () -> GpdFitter.withDefaults().fit(series, median).annualMaximum());
        return fits.stream()
                .mapToDouble(fit -> {
                    try {
                        return fit.get().solution.shape();
                    } catch (AnalysisException e) {
                        return Double.NaN;
                    }
                })
                .toArray();
    }

    @Test
    @Slow
    void theShapeDoesNotDependOnTheUnits() {
        Parallel.map(200, i -> {
            RandomGenerator random = Seeds.stream(1, i);
            double[] sample = new Gev(0, 1, random.nextDouble(-0.5, 0.8)).sample(random.nextInt(30, 150), random);
            double[] expected = shapes(sample, 0, 1);
            assertThat(expected[0]).isFinite();
            double deviation = Math.sqrt(StatUtils.variance(sample));
            for (double[] change : CHANGES_OF_UNITS) {
                assertThat(shapes(sample, change[0] * deviation, change[1]))
                        .as("sample %d, %s", i, Arrays.toString(change))
                        .containsExactly(expected, within(1e-6));
            }
            return i;
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.3, -0.0101, -0.002, 0, 1e-10, 0.0099, 0.3})
    void derivativesAgreeWithDifferences(double shape) {
        RandomGenerator random = Seeds.stream(2, 0);
        double[] values = new Gev(0, 0.7, shape).sample(40, random);
        double[] weights = random.ints(40, 0, 2).asDoubleStream().toArray();
        double[] point = {0.05, 0.2, shape};
        LogLikelihood plain = new PointLikelihood(values, weights, 7);
        Derivatives.assertAgree(plain, point);
        Derivatives.assertAgree(new ShapePenalty(plain), point);

        Covariates covariates = Covariates.none()
                .withLogScale("a", random.doubles(40).toArray())
                .withLocation("b", random.doubles(40).toArray());
        LogLikelihood varying = new CovariateLikelihood(values, 1, Design.of(covariates.terms(), 40, 40, i -> i));
        double[] longer = {0.05, 0.2, shape, 0.03, -0.04};
        Derivatives.assertAgree(varying, longer);
        Derivatives.assertAgree(
                new QuantileLoss(
                        values,
                        Arrays.stream(weights)
                                .mapToObj(w -> new double[] {1, w})
                                .toArray(double[][]::new),
                        0.9,
                        0.3),
                new double[] {0.5, 0.1});
        Design tilted = Design.of(
                Covariates.none()
                        .withShape(Effect.linear("c", random.doubles(40).toArray()))
                        .withLogScale("d", random.doubles(40).toArray())
                        .terms(),
                40,
                40,
                i -> i);
        double[] gentle = {0, 0.2, shape, 0.01, -0.04};
        Derivatives.assertAgree(new CovariateLikelihood(values, 1, tilted), gentle);
        for (boolean maxima : new boolean[] {true, false}) {
            LogLikelihood bounded = new BoundedLikelihood(bounds(values, maxima), maxima, tilted);
            int[] ignored = maxima ? new int[0] : new int[] {ParameterIndex.LOCATION};
            Derivatives.assertAgree(bounded, gentle, ignored);
            Tolerances.assertClosedForm(
                    bounded.value(gentle), bounded.evaluate(gentle, new double[5], new double[5][5]));
            Exposure exposure =
                    new Exposure(tilted, Data.affine(weights, 0, 0.1), Data.affine(weights, 0.025, 0), maxima);
            int solved = maxima ? ParameterIndex.LOCATION : ParameterIndex.LOG_SCALE;
            double reduced = -exposure.logIntensity(gentle, solved).applyAsDouble(2.5, 0);
            Derivatives.assertAgree(
                    new ExposureLikelihood(bounded, exposure, 2.5, reduced, solved),
                    gentle,
                    solved,
                    ParameterIndex.LOCATION);
        }
        Design warming = Design.of(
                Covariates.none()
                        .withLocation("c", random.doubles(40).toArray())
                        .terms(),
                40,
                40,
                i -> i);
        for (boolean scaling : new boolean[] {true, false}) {
            ClimateSample climate = ClimateSample.of(Data.affine(values, 5, 1), warming, scaling);
            double[] wide = {0.05, 0.7, shape, 0.03};
            Derivatives.assertAgree(climate.likelihood(), wide);
            Derivatives.assertAgree(new RatioLikelihood(climate, 1.5, -3, 1.2), wide, ClimateSample.SLOPE);
        }
        for (int solved : new int[] {ParameterIndex.LOCATION, ParameterIndex.LOG_SCALE}) {
            for (TailQuantity quantity : shape < 1
                    ? List.of(TailQuantity.ofLevel(3), TailQuantity.ofMeanBeyond(3))
                    : List.of(TailQuantity.ofLevel(3))) {
                Derivatives.assertAgree(
                        new LevelLikelihood(varying, quantity.value(longer), quantity, solved), longer, solved);
            }
        }
    }

    /** Returns values of every kind in turn: measured, in a range, over a level, under one, and seen only over a deductible. */
    private static List<BoundedValue> bounds(double[] values, boolean maxima) {
        return IntStream.range(0, values.length)
                .mapToObj(row -> {
                    double x = maxima ? values[row] : Math.abs(values[row]);
                    return switch (row % 5) {
                        case 0 -> new BoundedValue(x, x, 0, row);
                        case 1 -> new BoundedValue(x, x + 0.4, 0, row);
                        case 2 -> new BoundedValue(x, Double.POSITIVE_INFINITY, 0, row);
                        case 3 -> new BoundedValue(maxima ? Double.NEGATIVE_INFINITY : 0, x, 0, row);
                        default -> new BoundedValue(x, x, maxima ? 0 : x / 2, row);
                    };
                })
                .toList();
    }

    @Test
    void aFixedShapeAndAScalingDoNotDependOnTheUnits() {
        Parallel.map(30, i -> {
            double[] sample = new Gev(10, 1, -0.2 + 0.02 * i).sample(50, Seeds.stream(4, i));
            double[] time = IntStream.range(0, 50).asDoubleStream().toArray();
            DoubleFunction<double[]> answers = factor -> {
                double[] values = Data.affine(sample, 0, factor);
                Estimate level = GevFitter.withDefaults()
                        .withShape(-0.3 + 0.03 * i)
                        .fit(values)
                        .returnLevel(100)
                        .affine(0, 1 / factor);
                Estimate ratio = Attribution.byScaling()
                        .fit(Series.of(values), "t", Data.affine(time, 7, factor))
                        .probabilityRatio(11 * factor);
                return new double[] {level.value(), level.lower(), level.upper(), ratio.value(), ratio.lower()};
            };
            for (double factor : new double[] {1e-6, 1e9}) {
                assertThat(answers.apply(factor)).containsExactly(answers.apply(1), within(1e-4));
            }
            return i;
        });
    }
}

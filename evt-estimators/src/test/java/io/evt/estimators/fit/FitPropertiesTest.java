package io.evt.estimators.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.law.Gev;
import io.evt.core.likelihood.LogLikelihood;
import io.evt.core.resampling.Parallel;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.AnalysisException;
import io.evt.core.series.Blocking;
import io.evt.core.series.OrderStatistics;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.estimators.inference.LevelLikelihood;
import io.evt.estimators.inference.ShapePenalty;
import io.evt.estimators.model.CovariateLikelihood;
import io.evt.estimators.model.Design;
import io.evt.estimators.model.ParameterIndex;
import io.evt.estimators.model.PointLikelihood;
import io.evt.estimators.model.TailQuantity;
import io.evt.testing.Data;
import io.evt.testing.Derivatives;
import java.util.Arrays;
import java.util.List;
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
        for (int solved : new int[] {ParameterIndex.LOCATION, ParameterIndex.LOG_SCALE}) {
            for (TailQuantity quantity : shape < 1
                    ? List.of(TailQuantity.ofLevel(3), TailQuantity.ofMeanBeyond(3))
                    : List.of(TailQuantity.ofLevel(3))) {
                Derivatives.assertAgree(
                        new LevelLikelihood(varying, quantity.value(longer), quantity, solved), longer, solved);
            }
        }
    }
}

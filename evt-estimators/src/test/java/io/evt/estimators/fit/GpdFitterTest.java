package io.evt.estimators.fit;

import static io.evt.testing.Tolerances.assertClosedForm;
import static io.evt.testing.Tolerances.assertFitted;
import static io.evt.testing.Tolerances.assertLikelihood;
import static io.evt.testing.Tolerances.assertRelative;
import static org.assertj.core.api.Assertions.assertThat;

import io.evt.core.law.Gpd;
import io.evt.core.law.Gumbel;
import io.evt.core.resampling.Bootstrap;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.Estimate;
import io.evt.core.result.Result;
import io.evt.core.result.Status;
import io.evt.core.result.Warning;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.estimators.model.ExcessLikelihood;
import io.evt.estimators.model.ParameterIndex;
import io.evt.testing.Data;
import io.evt.testing.Derivatives;
import io.evt.testing.Failures;
import io.evt.testing.Reference;
import io.evt.testing.Slow;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GpdFitterTest {

    @Test
    void matchesROnTheExample() {
        assertMatches(GpdFitter.withDefaults().fit(Data.exampleLosses(), Threshold.at(0.02)), Reference.own("gpd"));
    }

    @Test
    void matchesTheSharedReference() {
        assertMatches(
                GpdFitter.withDefaults().fit(Data.sharedColumn("danish.csv", 1), Threshold.at(10)),
                Reference.shared("gpd-danish"));
        assertMatches(
                GpdFitter.withDefaults().fit(Data.sharedColumn("rain.csv", 0), Threshold.at(30)),
                Reference.shared("gpd-rain"));
    }

    @Test
    void returnLevelsMatchROnTheExample() {
        assertLevel(Series.of(Data.exampleLosses()).withValuesPerYear(250), 0.02, Reference.own("gpd"));
    }

    @Test
    void returnLevelsMatchTheSharedReference() {
        assertLevel(
                Series.of(Data.sharedColumn("rain.csv", 0)).withValuesPerYear(365), 30, Reference.shared("gpd-rain"));
    }

    private static void assertLevel(Series series, double threshold, Reference expected) {
        GpdFit fit = GpdFitter.withDefaults().fit(series, Threshold.at(threshold));
        assertFitted(fit.returnLevel(100).value(), expected.number("level100"));
        GevFitterTest.assertInterval(fit.returnLevel(100), expected.numbers("level100Interval"));
        assertRelative(fit.returnPeriod(expected.numbers("level100Interval")[1]).lower(), 100, 1e-3);
    }

    @Test
    void fitsByMomentsAndWithATrendMatchR() {
        Series losses = Series.of(Data.exampleLosses());
        Reference expected = Reference.own("tail");
        GpdFit pwm = GpdFitter.withDefaults()
                .withEstimation(GpdFitter.Estimation.PWM)
                .fit(losses, Threshold.belowLargest(109));
        assertClosedForm(pwm.scale().value(), expected.number("pwmScale"));
        assertClosedForm(pwm.shape().value(), expected.number("pwm"));
        GpdFit moment = GpdFitter.withDefaults()
                .withEstimation(GpdFitter.Estimation.MOMENT)
                .fit(losses, Threshold.belowLargest(109));
        assertClosedForm(moment.scale().value(), expected.number("momentScale"));
        assertRelative(
                moment.shape().standardError(), Math.sqrt((1 + Math.pow(expected.number("moment"), 2)) / 109), 0.2);

        Result trend = GpdFitter.withDefaults()
                .withCovariates(Covariates.none().withLogScale("t", losses.elapsed()))
                .fit(losses, Threshold.at(0.02))
                .toResult();
        assertFitted(
                trend.value("logScale.t").value(), Reference.own("gpd-trend").number("slope"));
        assertFitted(
                trend.value("pLikelihoodRatio").value(),
                Reference.own("gpd-trend").number("p"));
    }

    private static void assertMatches(GpdFit fit, Reference expected) {
        assertThat(fit.status()).isEqualTo(Status.OK);
        assertThat(fit.peaks().count()).isEqualTo((int) expected.number("exceedances"));
        assertFitted(fit.scale().value(), expected.number("scale"));
        assertFitted(fit.shape().value(), expected.number("shape"));
        assertFitted(fit.scale().standardError(), expected.numbers("se")[0]);
        assertFitted(fit.shape().standardError(), expected.numbers("se")[1]);
        assertLikelihood(fit.logLikelihood(), expected.number("logLikelihood"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.4, -0.0101, -0.003, 0, 1e-9, 0.0099, 0.2, 1.5})
    void derivativesAgreeWithDifferences(double shape) {
        double[] excesses = new Gpd(0, 1, shape).sample(200, Seeds.stream(1, 0));
        Derivatives.assertAgree(new ExcessLikelihood(excesses), new double[] {0, 0.2, shape}, ParameterIndex.LOCATION);
    }

    @Test
    void evenlySpreadExcessesEndOnTheBoundary() {
        GpdFit fit = GpdFitter.withDefaults()
                .fit(IntStream.rangeClosed(1, 30).asDoubleStream().toArray(), Threshold.at(0));
        assertThat(fit.status()).isEqualTo(Status.BOUNDARY);
        assertClosedForm(fit.endPoint(), 30);
        assertClosedForm(fit.logLikelihood(), -30 * Math.log(30));
        assertThat(fit.shape().standardError()).isNaN();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.3, 0, 0.4})
    @Slow
    void theIntervalOfTheMeanBeyondSpansItsValuesOverAGridOfLikelyLaws(double shape) {
        double[] values = new Gpd(0, 1, shape).sample(150, Seeds.stream(5, 0));
        GpdFit fit = GpdFitter.withDefaults().fit(values, Threshold.at(0));
        DoubleSummaryStatistics likely = new DoubleSummaryStatistics();
        for (int i = -200; i <= 200; i++) {
            for (int j = -200; j <= 200; j++) {
                Gpd law = new Gpd(
                        0, fit.law().scale() * Math.exp(i / 400.0), fit.law().shape() + j / 500.0);
                if (2
                                * (fit.logLikelihood()
                                        - Arrays.stream(values)
                                                .map(law::logDensity)
                                                .sum())
                        <= 3.841459) {
                    likely.accept(law.meanAbove(law.inverseSurvival(0.1)));
                }
            }
        }
        Estimate mean = fit.meanBeyond(0.1);
        assertClosedForm(mean.value(), fit.law().meanAbove(fit.law().inverseSurvival(0.1)));
        assertRelative(mean.lower(), likely.getMin(), 2e-3);
        assertRelative(mean.upper(), likely.getMax(), 2e-3);
    }

    @Test
    void theMeanBeyondHasNoUpperEndWhenAShapeOfOneIsPlausible() {
        Function<Double, GpdFit> fitOf = shape -> GpdFitter.withDefaults()
                .fit(
                        IntStream.rangeClosed(1, 60)
                                .mapToDouble(i -> new Gpd(0, 1, shape).quantile(i / 61.0))
                                .toArray(),
                        Threshold.at(0));
        assertThat(fitOf.apply(0.9).shape().covers(1)).isTrue();
        assertThat(fitOf.apply(0.9).meanBeyond(0.1).lower()).isFinite();
        assertThat(fitOf.apply(0.9).meanBeyond(0.1).upper()).isInfinite();
        assertThat(fitOf.apply(1.5).meanBeyond(0.1).value()).isInfinite();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.05})
    @Slow
    void andersonDarlingHoldsItsSizeOnRoundedValuesAndStillRejectsAWrongLaw(double threshold) {
        GpdFitter quick = GpdFitter.withDefaults()
                .withIntervals(IntervalMethod.DELTA, Bootstrap.withDefaults().withResamples(99));
        ToDoubleFunction<double[]> p = values -> quick.fit(
                        Arrays.stream(values).map(x -> Math.rint(10 * x) / 10).toArray(), Threshold.at(threshold))
                .goodnessOfFit()
                .value("pAndersonDarling")
                .value();
        long rejected = IntStream.range(0, 100)
                .filter(i -> p.applyAsDouble(new Gpd(0, 1, 0.1).sample(3000, Seeds.stream(8, i))) <= 0.1)
                .count();
        assertThat(rejected).as("10 expected").isBetween(2L, 20L);
        assertThat(p.applyAsDouble(new Gumbel(2, 1).sample(1000, Seeds.stream(8, 0))))
                .isLessThan(0.05);
    }

    @Test
    void aCapIsWarnedOfButRoundingIsNot() {
        double[] values = new Gpd(0, 1, 0.3).sample(500, Seeds.stream(1, 0));
        Function<DoubleUnaryOperator, List<Warning>> warnings = recorded -> GpdFitter.withDefaults()
                .fit(Arrays.stream(values).map(recorded).toArray(), Threshold.at(0.5))
                .warnings();
        assertThat(Failures.codes(warnings.apply(x -> Math.min(x, 6)))).contains("capped-values");
        assertThat(warnings.apply(Math::rint)).isEmpty();
    }
}

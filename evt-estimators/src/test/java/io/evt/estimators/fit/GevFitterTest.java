package io.evt.estimators.fit;

import static io.evt.testing.Tolerances.assertFitted;
import static io.evt.testing.Tolerances.assertLikelihood;
import static io.evt.testing.Tolerances.assertRelative;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.law.Gev;
import io.evt.core.law.Gumbel;
import io.evt.core.resampling.Bootstrap;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.Estimate;
import io.evt.core.result.Result;
import io.evt.core.result.Status;
import io.evt.core.series.Blocking;
import io.evt.core.series.Blocks;
import io.evt.core.series.Series;
import io.evt.testing.Data;
import io.evt.testing.Failures;
import io.evt.testing.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GevFitterTest {
    private static final GevFitter FITTER = GevFitter.withDefaults();

    private static double[] portPirie() {
        return Data.column(Data.example("portpirie.csv"), 1);
    }

    private static void assertParameters(GevFit fit, Reference expected) {
        assertThat(fit.status()).isEqualTo(Status.OK);
        List<Estimate> estimates = List.of(fit.location(), fit.scale(), fit.shape());
        for (int i = 0; i < 3; i++) {
            assertFitted(
                    estimates.get(i).value(),
                    expected.number(List.of("location", "scale", "shape").get(i)));
            if (expected.values().has("se")) {
                assertFitted(estimates.get(i).standardError(), expected.numbers("se")[i]);
            }
        }
        if (expected.values().has("logLikelihood")) {
            assertLikelihood(fit.logLikelihood(), expected.number("logLikelihood"));
        }
    }

    static void assertInterval(Estimate estimate, double[] expected) {
        assertFitted(estimate.lower(), expected[0]);
        assertFitted(estimate.upper(), expected[1]);
    }

    private static void assertPortPirie(Reference expected) {
        GevFit fit = FITTER.fit(portPirie());
        assertParameters(fit, expected);
        assertInterval(fit.shape(), expected.numbers("shapeInterval"));
        assertFitted(fit.returnLevel(100).value(), expected.number("level100"));
        assertInterval(fit.returnLevel(100), expected.numbers("level100Interval"));
    }

    @Test
    void matchesROnTheExample() {
        Reference expected = Reference.own("gev");
        assertPortPirie(expected);
        assertInterval(FITTER.fit(portPirie()).returnLevel(2), expected.numbers("level2Interval"));
        assertFitted(
                FITTER.fit(portPirie()).goodnessOfFit().value("andersonDarling").value(),
                expected.number("andersonDarling"));
        assertRelative(
                FITTER.withIntervals(IntervalMethod.DELTA, Bootstrap.withDefaults())
                        .fit(portPirie())
                        .returnLevel(100)
                        .standardError(),
                expected.number("level100Se"),
                1e-3);
        assertParameters(
                FITTER.withEstimation(GevFitter.Estimation.L_MOMENTS).fit(portPirie()), Reference.own("gev-lmoments"));
        assertParameters(
                FITTER.withEstimation(GevFitter.Estimation.PENALISED).fit(portPirie()), Reference.own("gev-penalised"));
        assertParameters(
                FITTER.fitLargest(Blocking.ofCount(250).cut(Series.of(Data.exampleLosses())), 3, 0),
                Reference.own("r-largest"));
    }

    @Test
    void matchesTheSharedReference() {
        assertPortPirie(Reference.shared("gev-portpirie"));
        Gev moments = FITTER.withEstimation(GevFitter.Estimation.L_MOMENTS)
                .fit(portPirie())
                .law();
        Reference approximate = Reference.shared("gev-portpirie-lmoments");
        assertThat(new double[] {moments.location(), moments.scale(), moments.shape()})
                .containsExactly(
                        new double[] {
                            approximate.number("location"), approximate.number("scale"), approximate.number("shape")
                        },
                        within(1e-3));

        Blocks quarters = Blocking.ofCount(63)
                .cut(Series.of(Data.losses(Data.shared("data/nyse.csv"), "0", "9"))
                        .slice(0, 8379));
        assertParameters(FITTER.fit(quarters), Reference.shared("gev-nyse"));
        assertThat(FITTER.withEstimation(GevFitter.Estimation.L_MOMENTS)
                        .fit(quarters)
                        .law()
                        .shape())
                .isCloseTo(Reference.shared("gev-nyse").number("lMomentShape"), within(1e-3));

        List<double[]> runnersUp = IntStream.rangeClosed(2, 5)
                .mapToObj(r -> Data.sharedColumn("venice.csv", r))
                .toList();
        assertParameters(
                FITTER.fitLargest(Series.of(Data.sharedColumn("venice.csv", 1)), runnersUp),
                Reference.shared("r-largest-venice"));
    }

    @Test
    void covariatesMatchROnTheExample() {
        double[] time = IntStream.range(0, 65).asDoubleStream().toArray();
        Result result = FITTER.withCovariates(
                        Covariates.none().withLocation("t", time).withLogScale("t", time))
                .fit(portPirie())
                .toResult();
        Reference expected = Reference.own("gev-trend");
        List<String> names = List.of("locationIntercept", "location.t", "logScaleIntercept", "logScale.t", "shape");
        for (int i = 0; i < names.size(); i++) {
            assertFitted(result.value(names.get(i)).value(), expected.numbers("coefficients")[i]);
            assertFitted(result.value(names.get(i)).standardError(), expected.numbers("se")[i]);
        }
        assertFitted(result.value("pLikelihoodRatio").value(), expected.number("p"));
        assertFitted(
                result.value("location").value(),
                expected.numbers("coefficients")[0] + 64 * expected.numbers("coefficients")[1]);
    }

    @Test
    void covariatesMatchTheSharedReference() {
        Covariates covariates = Covariates.none()
                .withLocation("t", Data.affine(Data.sharedColumn("fremantle.csv", 0), -1897, 1))
                .withLocation("soi", Data.sharedColumn("fremantle.csv", 2));
        Result result = FITTER.withCovariates(covariates)
                .fit(Data.sharedColumn("fremantle.csv", 1))
                .toResult();
        Reference expected = Reference.shared("gev-fremantle-trend");
        List<String> names = List.of("locationIntercept", "location.t", "location.soi", "scale", "shape");
        for (int i = 0; i < names.size(); i++) {
            assertFitted(
                    result.value(names.get(i)).value(),
                    expected.number(List.of("a", "b", "c", "scale", "shape").get(i)));
            assertFitted(result.value(names.get(i)).standardError(), expected.numbers("se")[i]);
        }
        assertLikelihood(result.value("logLikelihood").value(), expected.number("logLikelihood"));
        assertLikelihood(result.value("stationaryLogLikelihood").value(), expected.number("stationaryLogLikelihood"));
    }

    @Test
    void unusableCovariatesAreRefused() {
        double[] time = IntStream.range(0, 65).asDoubleStream().toArray();
        Failures.assertRefused(
                "collinear-covariates",
                () -> FITTER.withCovariates(
                                Covariates.none().withLocation("a", time).withLocation("b", Data.affine(time, 3, 2)))
                        .fit(portPirie()));
        Failures.assertRefused(
                "collinear-covariates",
                () -> FITTER.withCovariates(Covariates.none().withLogScale("a", new double[65]))
                        .fit(portPirie()));
        Failures.assertRefused(
                "missing-covariate", () -> Covariates.none().withLocation("a", new double[] {1, Double.NaN}));
    }

    @Test
    void theReturnPeriodInvertsTheReturnLevelAndItsInterval() {
        GevFit fit = FITTER.fit(portPirie());
        Estimate level = fit.returnLevel(50);
        assertRelative(fit.returnPeriod(level.value()).value(), 50, 1e-9);
        assertRelative(fit.returnPeriod(level.upper()).lower(), 50, 1e-5);
        assertRelative(fit.returnPeriod(level.lower()).upper(), 50, 1e-5);

        Estimate impossible = fit.returnPeriod(fit.endPoint() + 0.1);
        assertThat(impossible.value()).isInfinite();
        assertRelative(fit.returnLevel(impossible.lower()).upper(), fit.endPoint() + 0.1, 1e-5);
    }

    @Test
    void theBootstrapAgreesWithTheInformationAndCountsItsFailures() {
        GevFitter bootstrapped = FITTER.withIntervals(IntervalMethod.BOOTSTRAP, Bootstrap.withDefaults());
        assertRelative(
                bootstrapped.fit(portPirie()).location().standardError(),
                Reference.own("gev").numbers("se")[0],
                0.15);

        Result heavy =
                bootstrapped.fit(new double[] {1, 1.2, 1.5, 2, 2.1, 3, 5, 12}).toResult();
        assertThat(heavy.value("failedRefits").value()).isPositive();
        assertThat(Failures.codes(heavy.warnings())).contains("failed-refits");
    }

    @Test
    void andersonDarlingHoldsItsSizeAndRejectsAWrongLaw() {
        GevFitter quick = FITTER.withIntervals(
                IntervalMethod.DELTA, Bootstrap.withDefaults().withResamples(99));
        long rejected = IntStream.range(0, 200)
                .filter(i -> quick.fit(new Gev(0, 1, 0.1).sample(60, Seeds.stream(7, i)))
                                .goodnessOfFit()
                                .value("pAndersonDarling")
                                .value()
                        <= 0.1)
                .count();
        assertThat(rejected).as("20 expected").isBetween(8L, 34L);

        double[] twoHumps = new Gumbel(0, 1).sample(100, Seeds.stream(7, 0));
        Arrays.setAll(twoHumps, i -> twoHumps[i] + 8 * (i % 2));
        assertThat(Failures.codes(quick.fit(twoHumps).goodnessOfFit().warnings()))
                .containsExactly("poor-fit");
    }
}

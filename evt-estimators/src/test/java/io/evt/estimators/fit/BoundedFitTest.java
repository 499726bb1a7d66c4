package io.evt.estimators.fit;

import static io.evt.testing.Tolerances.assertFitted;
import static io.evt.testing.Tolerances.assertLikelihood;
import static io.evt.testing.Tolerances.assertRelative;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.law.Gpd;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.Columns;
import io.evt.core.result.DetailKeys;
import io.evt.core.result.Estimate;
import io.evt.core.result.Result;
import io.evt.core.series.BoundedSeries;
import io.evt.core.series.Exceedances;
import io.evt.core.series.QuietYears;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.estimators.posterior.BayesianFitter;
import io.evt.estimators.posterior.TailPosterior;
import io.evt.testing.Data;
import io.evt.testing.Reference;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class BoundedFitTest {
    private static final double[] SEA = Data.column(Data.example("portpirie.csv"), 1);

    private static BoundedSeries withHistory() {
        return BoundedSeries.of(Series.dated(
                        IntStream.range(0, SEA.length)
                                .mapToObj(i -> LocalDate.of(1923 + i, 1, 1))
                                .toList(),
                        SEA))
                .withHistory(List.of(QuietYears.since(4.7, 1850)));
    }

    @Test
    void aHistoryMatchesRInTheLikelihoodAndThePosterior() {
        Reference expected = Reference.own("history");
        GevFit fit = GevFitter.withDefaults().fit(withHistory());
        assertLikelihood(fit.logLikelihood(), expected.number("logLikelihood"));
        assertFitted(fit.law().shape(), expected.numbers("parameters")[2]);
        Result posterior = BayesianFitter.withDefaults().fit(withHistory()).toResult();
        assertThat(Stream.of("locationMean", "scaleMean", "shapeMean")
                        .mapToDouble(name -> posterior.value(name).value())
                        .toArray())
                .containsExactly(expected.numbers("means"), within(5e-4));
    }

    @Test
    void narrowBoundsGiveThePosteriorOfMeasuredValues() {
        for (int n : new int[] {15, 65}) {
            double[] values = Arrays.copyOf(SEA, n);
            TailPosterior exact = BayesianFitter.withDefaults().fit(Series.of(values));
            TailPosterior weighted = BayesianFitter.withDefaults()
                    .fit(BoundedSeries.of(
                            Series.of(values), Data.affine(values, -1e-4, 1), Data.affine(values, 1e-4, 1)));
            Estimate level = exact.returnLevel(50);
            double tolerance = 0.02 * (level.upper() - level.lower());
            assertThat(weighted.returnLevel(50).lower()).isCloseTo(level.lower(), within(tolerance));
            assertThat(weighted.returnLevel(50).upper()).isCloseTo(level.upper(), within(tolerance));
            assertThat(weighted.designLevel(50)).isCloseTo(exact.designLevel(50), within(tolerance));
        }
    }

    /** One value in 138 years passes 4.7, so it is plotted near 1/138, and the gauged ones share the rest. */
    @Test
    void plottingPositionsCountTheQuietYears() {
        double[] values = SEA.clone();
        values[11] = 5;
        BoundedSeries record = BoundedSeries.of(Series.dated(
                        IntStream.range(0, 65)
                                .mapToObj(i -> LocalDate.of(1923 + i, 1, 1))
                                .toList(),
                        values))
                .withHistory(List.of(QuietYears.since(4.7, 1850)));
        double[] periods = GevFitter.withDefaults()
                .fit(record)
                .returnCurves(100)
                .get(DetailKeys.RETURN_POINTS)
                .numbers(Columns.PERIOD);
        assertRelative(periods[periods.length - 1], 139, 1e-5);
        assertRelative(periods[periods.length - 33], 2, 0.05);
    }

    @Test
    void waterYearsAreNotCountedTwice() {
        List<LocalDate> dates = List.of(
                LocalDate.of(1975, 10, 16),
                LocalDate.of(1977, 6, 28),
                LocalDate.of(1978, 3, 22),
                LocalDate.of(1978, 11, 3),
                LocalDate.of(1981, 4, 15));
        BoundedSeries record = BoundedSeries.of(Series.dated(dates, new double[] {1, 2, 3, 4, 5}))
                .withHistory(List.of(QuietYears.since(9, 1970), new QuietYears(7, 1974, 1975)));
        assertThat(IntStream.range(0, record.size()).mapToDouble(record::upper).toArray())
                .containsExactly(9, 9, 9, 9, 7, 7, 1, 2, 3, 4, 9, 5);
    }

    @Test
    void theIntervalWithDryYearsIsTheJointProfile() {
        Reference expected = Reference.own("dry");
        GevFit fit =
                GevFitter.withDefaults().withLimit(new PhysicalLimit(0, false)).fit(Arrays.copyOf(SEA, 165));
        Estimate level = fit.returnLevel(10);
        double[] ends = expected.numbers("ends");
        assertFitted(level.value(), expected.number("level"));
        assertThat(new double[] {level.lower(), level.upper()})
                .containsExactly(ends, within(0.01 * (ends[1] - ends[0])));
        assertRelative(fit.returnPeriod(level.value()).value(), 10, 1e-9);
    }

    @Test
    void limitsAndDeductiblesMatchR() {
        Reference expected = Reference.own("capped");
        double[] all = Data.column(Data.example("claims.csv"), 1);
        int[] seen = IntStream.range(0, all.length)
                .filter(i -> i % 2 == 0 || all[i] > 250)
                .toArray();
        BoundedSeries record = BoundedSeries.of(
                        Series.of(Arrays.stream(seen).mapToDouble(i -> all[i]).toArray()))
                .withDeductibles(Arrays.stream(seen)
                        .mapToDouble(i -> i % 2 == 0 ? Double.NaN : 250)
                        .toArray())
                .withLimits(Arrays.stream(seen).mapToDouble(i -> 800).toArray());
        GpdFit fit = GpdFitter.withDefaults().fit(record, Exceedances.of(record.standIns(), Threshold.at(200)));
        assertLikelihood(fit.logLikelihood(), expected.number("logLikelihood"));
        assertFitted(fit.law().shape(), expected.numbers("parameters")[1]);
    }

    @Test
    void theRateCountsTheClaimsThatWereHidden() {
        RandomGenerator random = Seeds.stream(7, 0);
        Gpd law = new Gpd(0, 1, 0.3);
        double[] all = law.sample(20_000, random);
        int[] seen = IntStream.range(0, all.length)
                .filter(i -> i % 3 != 0 || all[i] > 3)
                .toArray();
        Series series = Series.of(Arrays.stream(seen).mapToDouble(i -> all[i]).toArray())
                .withValuesPerYear(seen.length);
        BoundedSeries deducted = BoundedSeries.of(series)
                .withDeductibles(Arrays.stream(seen)
                        .mapToDouble(i -> i % 3 == 0 ? 3 : Double.NaN)
                        .toArray());
        BoundedSeries capped = BoundedSeries.of(Series.of(all).withValuesPerYear(all.length))
                .withLimits(IntStream.range(0, all.length)
                        .mapToDouble(i -> i % 3 == 0 ? 1 : 10)
                        .toArray());
        for (BoundedSeries record : List.of(deducted, capped)) {
            assertRelative(
                    GpdFitter.withDefaults()
                            .fit(record, Exceedances.of(record.standIns(), Threshold.at(2)))
                            .ratePerYear(),
                    all.length * law.survival(2),
                    0.04);
        }
    }

    @Test
    void aFixedShapeMatchesRByEachMethod() {
        Reference expected = Reference.own("gumbel");
        GevFit fit = GevFitter.withDefaults().withShape(0).fit(SEA);
        assertFitted(fit.law().scale(), expected.numbers("parameters")[1]);
        assertFitted(fit.toResult().value("likelihoodRatio").value(), expected.number("ratio"));
        assertRelative(fit.aic(), 4 - 2 * fit.logLikelihood(), 1e-12);
        assertRelative(
                GevFitter.withDefaults()
                        .withShape(0)
                        .withEstimation(GevFitter.Estimation.L_MOMENTS)
                        .fit(SEA)
                        .returnLevel(100)
                        .value(),
                Reference.own("families").numbers("levels")[0],
                1e-7);
        // The posterior mean of an exponential law's scale is the sum over n − 1.
        Exceedances peaks = Exceedances.of(Series.of(SEA), Threshold.at(4));
        assertRelative(
                BayesianFitter.withDefaults()
                        .withShape(0)
                        .fit(peaks)
                        .toResult()
                        .value("scaleMean")
                        .value(),
                StatUtils.sum(peaks.excesses()) / (peaks.count() - 1),
                1e-3);
    }
}

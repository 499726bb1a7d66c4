package io.evt.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.evt.acd.duration.LogAcd;
import io.evt.acd.hawkes.HawkesFit;
import io.evt.acd.poisson.PoissonProcess;
import io.evt.core.outcome.Analysis;
import io.evt.core.outcome.Finding;
import io.evt.core.outcome.Outcome;
import io.evt.core.outcome.Topic;
import io.evt.core.resampling.Cancellation;
import io.evt.core.result.Columns;
import io.evt.core.result.Estimate;
import io.evt.core.result.Keys;
import io.evt.core.result.Notice;
import io.evt.core.result.Result;
import io.evt.core.result.SettingException;
import io.evt.core.series.Blocking;
import io.evt.core.series.Exceedances;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.core.spectrum.MaxSpectrum;
import io.evt.core.subject.Orientation;
import io.evt.core.subject.Subject;
import io.evt.estimators.explore.Exploration;
import io.evt.estimators.fit.ClusterAdjustment;
import io.evt.estimators.fit.GevFitter;
import io.evt.estimators.fit.GpdFitter;
import io.evt.estimators.posterior.RecommendedLevels;
import io.evt.estimators.tail.TailEstimator;
import io.evt.estimators.theta.AutomaticIndex;
import io.evt.estimators.theta.Clusters;
import io.evt.risk.backtest.Backtest;
import io.evt.risk.backtest.BacktestRecord;
import io.evt.risk.episode.ClusterRisk;
import io.evt.risk.forecast.Forecasters;
import io.evt.risk.garch.Garch;
import io.evt.spi.Catalog;
import io.evt.spi.Settings;
import io.evt.spi.Target;
import io.evt.spi.VarModel;
import io.evt.testing.Data;
import io.evt.testing.Failures;
import io.evt.testing.Reference;
import io.evt.testing.Threads;
import io.evt.testing.Tolerances;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class AnalystTest {
    private static final Analyst ANALYST = Analyst.withDefaults();
    private static final Subject LOSSES = Subject.of(
            "sp500", Series.of(Data.exampleLosses()).negate(), new Orientation(Orientation.Kind.LOG_RETURNS, true));
    private static final Subject SEA = Subject.of(
            "sea", Series.of(Data.column(Data.example("portpirie.csv"), 1)).withValuesPerYear(1));

    @Test
    void annualMaximaGetTheReferenceLevel() {
        Estimate level = ANALYST.run(Request.gev().withPeriods(100), SEA)
                .result()
                .get(Keys.RETURN_LEVELS)
                .estimates(Columns.VALUE)
                .get(0);
        Tolerances.assertFitted(level.upper(), Reference.own("gev").numbers("level100Interval")[1]);
    }

    @Test
    void theLevelsOfARecordAreThoseOfItsReportAndOfTheLibrary() {
        Subject rain =
                Subject.of("rain", Series.of(Data.sharedColumn("rain.csv", 0)).withValuesPerYear(365));
        for (Subject subject : List.of(SEA, rain)) {
            Result report = ANALYST.report(Request.report().withPeriods(100), subject)
                    .fit()
                    .lead()
                    .orElseThrow()
                    .result();
            assertThat(ANALYST.run(Request.levels().withPeriods(100), subject)
                            .result()
                            .get(Keys.RETURN_LEVELS)
                            .rows())
                    .isEqualTo(report.get(Keys.RETURN_LEVELS).rows())
                    .isEqualTo(RecommendedLevels.withDefaults()
                            .estimate(subject.series())
                            .returnLevels(100)
                            .get(Keys.RETURN_LEVELS)
                            .rows());
        }
    }

    @Test
    void findingsFollowTheRequest() {
        Function<Request, List<Topic>> topics = request -> ANALYST.run(request, LOSSES.last(1200)).findings().stream()
                .map(Finding::topic)
                .toList();
        assertThat(topics.apply(Request.risk().withMethods("gpd"))).containsExactly(Topic.FORECAST);
        assertThat(topics.apply(Request.clusters())).containsExactly(Topic.EPISODE);
        assertThat(topics.apply(Request.report()))
                .containsExactly(Topic.TAIL, Topic.CLUSTERING, Topic.FORECAST, Topic.EPISODE, Topic.BACKTEST);
    }

    @Test
    void theFirstScreenAloneIsThatOfTheWholeReport() {
        for (Subject subject : List.of(
                SEA,
                LOSSES.last(1200),
                Subject.of(
                        "daily",
                        Series.of(Data.column(Data.example("seattle.csv"), 1)).withValuesPerYear(365)))) {
            List<Outcome> early = new CopyOnWriteArrayList<>();
            Analysis first = ANALYST.firstScreen(Request.report(), subject, early::add);
            assertThat(first.findings())
                    .isNotEmpty()
                    .isEqualTo(
                            ANALYST.report(Request.report(), subject).summary().findings());
            assertThat(early).containsExactlyInAnyOrderElementsOf(first.outcomes());
        }
    }

    @Test
    void progressRisesToOne() {
        List<Double> shares = new ArrayList<>();
        ANALYST.withProgress(shares::add)
                .run(Request.backtest().withMethods("gpd", "historical"), List.of(LOSSES, SEA, LOSSES.last(1500)));
        assertThat(shares)
                .hasSizeGreaterThan(50)
                .isSorted()
                .doesNotHaveDuplicates()
                .endsWith(1.0);
    }

    @Test
    void cancellationEndsTheWorkAndIsNoFailedResult() {
        Cancellation cancellation = new Cancellation();
        List<Double> shares = new ArrayList<>();
        Analyst analyst = ANALYST.withCancellation(cancellation).withProgress(share -> {
            shares.add(share);
            cancellation.cancel();
        });
        assertThatThrownBy(() -> Threads.on(2, () -> analyst.run(Request.backtest(), LOSSES)))
                .isInstanceOf(CancellationException.class);
        assertThat(shares).hasSizeLessThan(4);
        assertThatThrownBy(() -> analyst.report(Request.report(), SEA)).isInstanceOf(CancellationException.class);
        assertThat(ANALYST.run(Request.gev(), SEA).hasFailures()).isFalse();
    }

    @Test
    void aWrongRequestIsRefusedBeforeAnyData() {
        assertThatThrownBy(() -> Request.gev().withThreshold(3))
                .hasMessage("The request 'fit gev' takes no threshold.");
        for (Request wrong : List.of(
                Request.theta().withMethods("hill"),
                Request.tail().withParameter("run", "3"),
                Request.gpd().withThreshold(1).withQuantile(0.9),
                Request.gpd().withDeclustering().withAdjustment(ClusterAdjustment.CLUSTER_RATE),
                Request.risk().withPosition(100))) {
            assertThatThrownBy(() -> ANALYST.check(wrong, Orientation.UPPER)).isInstanceOf(SettingException.class);
        }
    }

    @Test
    void aFailureAloneIsThrownWhenItsResultIsAskedFor() {
        Analysis analysis = ANALYST.run(Request.gpd().withThreshold(9), SEA);
        assertThat(analysis.findings()).isEmpty();
        assertThat(analysis.notices().get(0).facts())
                .containsEntry("threshold", 9.0)
                .containsEntry("largest", 4.69);
        Failures.assertRefused("threshold-above-data", analysis::result);
        assertThat(ANALYST.run(Request.report(), SEA.last(5)).outcomes())
                .singleElement()
                .matches(Outcome::failed);
    }

    @Test
    void aRequestSurvivesBeingSent() throws IOException, ClassNotFoundException {
        Request request = Request.gev()
                .withBlocks(Blocking.ofCount(60))
                .withLocationTrend()
                .withReference("time", 7)
                .withPeriods(50)
                .withMethods("penalised");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(request);
        }
        Request sent = (Request) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(ANALYST.run(sent, LOSSES).result().values())
                .isEqualTo(ANALYST.run(request, LOSSES).result().values())
                .containsKey("location.time");
    }

    @Test
    void everyResultSaysWhatItHolds() {
        Series losses = LOSSES.series().last(1200).withValuesPerYear(250);
        Exceedances peaks = Exceedances.of(losses, Threshold.quantile(0.9));
        BacktestRecord backtest = Backtest.withDefaults().run(losses, Forecasters::historical);
        Report report = ANALYST.report(Request.report(), SEA);
        List<Object> results = new ArrayList<>(List.of(
                losses,
                peaks,
                Blocking.ofCount(50).cut(losses),
                MaxSpectrum.of(losses),
                Exploration.of(losses, 0.95),
                TailEstimator.moment().estimate(losses),
                AutomaticIndex.withDefaults().estimate(losses),
                Clusters.automatic(peaks),
                GevFitter.withDefaults().fit(SEA.series()),
                GpdFitter.withDefaults().fit(peaks),
                PoissonProcess.fit(peaks),
                LogAcd.LINEAR.fit(peaks),
                HawkesFit.of(peaks),
                Garch.gjr().fit(losses),
                ClusterRisk.of(losses),
                backtest,
                backtest.violations(0.99),
                backtest.toResult(),
                backtest.forecasts(),
                Forecasters.ensemble().forecast(losses).over(2, 100, 1),
                SEA,
                report,
                report.summary(),
                report.fit().lead().orElseThrow()));
        for (Catalog.Entry entry : Catalog.load().entries(Target.VALUE_AT_RISK)) {
            results.add(((VarModel) entry.method())
                    .forecaster(Settings.withDefaults())
                    .forecast(losses));
        }
        assertThat(results)
                .allSatisfy(result -> assertThat(result.toString())
                        .doesNotContain("@")
                        .containsPattern("\\d")
                        .hasSizeLessThan(1500));
        assertThat(SEA.series()).hasToString("Series[65 values from 3.57 to 4.69, 0 missing, no dates]");
    }

    @Test
    void pricesThatAreCalledReturnsAreDoubted() {
        Subject prices =
                Subject.of("sp500", Series.of(Data.column(Data.example("sp500.csv"), 1)), LOSSES.orientation());
        assertThat(ANALYST.run(Request.risk().withMethods("historical"), prices).notices())
                .extracting(Notice::code)
                .contains("not-returns");
        assertThat(LOSSES.notices()).isEmpty();
    }
}

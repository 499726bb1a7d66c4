package io.evt.benchmarks;

import io.evt.acd.duration.LogAcd;
import io.evt.core.resampling.Bootstrap;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.core.subject.Panel;
import io.evt.core.subject.Subject;
import io.evt.estimators.fit.GevFit;
import io.evt.estimators.fit.GevFitter;
import io.evt.estimators.fit.GpdFit;
import io.evt.estimators.fit.GpdFitter;
import io.evt.estimators.fit.IntervalMethod;
import io.evt.estimators.theta.ExceedanceIndex;
import io.evt.estimators.theta.MaxSpectrumIndex;
import io.evt.joint.logistic.Family;
import io.evt.joint.logistic.PairFitter;
import io.evt.risk.forecast.Forecasters;
import io.evt.risk.garch.Garch;
import io.evt.risk.garch.GarchFit;
import io.evt.spi.VarModel;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The work that is compared with a peer. Each returns the answer that the peer's line of the same name prints. */
@State(Scope.Benchmark)
public class PeerBenchmarks {
    private static final int DAYS = 100;
    private static final Bootstrap NO_RESAMPLES = Bootstrap.withDefaults().withResamples(0);

    private final double[] maxima = Workloads.load("maxima");
    private final double[] excesses = Workloads.load("excesses");
    private final double[] armax = Workloads.load("armax");
    private final double[] longRecord = Workloads.load("long");
    private final Series losses = Series.of(Workloads.load("losses"));

    private final Series both = Series.of(Workloads.load("pair"));
    private final Panel pair = Panel.of(List.of(
            Subject.of("x", both.slice(0, both.size() / 2)),
            Subject.of("y", both.slice(both.size() / 2, both.size()))));

    @Benchmark
    public double logisticFit() {
        return PairFitter.of(Family.LOGISTIC)
                .overThresholds(pair, Threshold.quantile(0.95), Threshold.quantile(0.95))
                .dependence()
                .standardError();
    }

    @Benchmark
    public double gevFit() {
        GevFit fit = GevFitter.withDefaults()
                .withIntervals(IntervalMethod.DELTA, NO_RESAMPLES)
                .fit(maxima);
        return fit.location().standardError() + fit.scale().standardError() > 0
                ? fit.shape().standardError()
                : Double.NaN;
    }

    @Benchmark
    public double gpdFit() {
        GpdFit fit = GpdFitter.withDefaults()
                .withIntervals(IntervalMethod.DELTA, NO_RESAMPLES)
                .fit(excesses, Threshold.at(0));
        return fit.scale().standardError() > 0 ? fit.shape().standardError() : Double.NaN;
    }

    /** One stretch of a backtest, with its cold start; the answer is that of its last day. */
    @Benchmark
    @OperationsPerInvocation(DAYS)
    public double acdDay() {
        VarModel.Forecaster forecaster = Forecasters.logAcd(LogAcd.LINEAR, Forecasters.DEFAULT_THRESHOLD);
        double valueAtRisk = 0;
        for (int end = losses.size() - DAYS + 1; end <= losses.size(); end++) {
            valueAtRisk = forecaster.forecast(losses.slice(end - 1000, end)).valueAtRisk(0.99);
        }
        return valueAtRisk;
    }

    @Benchmark
    @OperationsPerInvocation(DAYS)
    public double garchDay() {
        Garch model = Garch.symmetric().withZeroMean();
        int first = losses.size() - DAYS + 1;
        GarchFit fit = model.fit(losses.slice(first - 1000, first));
        for (int end = first + 1; end <= losses.size(); end++) {
            fit = model.refit(losses.slice(end - 1000, end), fit);
        }
        return fit.nextVolatility();
    }

    @Benchmark
    public double maxSpectrum() {
        return MaxSpectrumIndex.withDefaults()
                .withInner(25)
                .withOuter(500)
                .withScales(5, 5)
                .estimate(armax)
                .theta()
                .value();
    }

    @Benchmark
    public double intervals() {
        return ExceedanceIndex.intervals()
                .withBootstrap(NO_RESAMPLES)
                .estimate(longRecord)
                .theta()
                .value();
    }

    @Benchmark
    public double reading() {
        return StatUtils.sum(
                Workloads.read(Workloads.FOLDER.resolve("long.csv")).values());
    }

    @Benchmark
    public double twoThreads() {
        return Scaling.on(2, this::reading);
    }
}

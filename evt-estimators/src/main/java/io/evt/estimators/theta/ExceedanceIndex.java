package io.evt.estimators.theta;

import io.evt.core.resampling.Bootstrap;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Estimate;
import io.evt.core.result.Require;
import io.evt.core.result.Result;
import io.evt.core.result.Warning;
import io.evt.core.series.Exceedances;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import org.jspecify.annotations.Nullable;

/**
 * The estimators of θ that look only at when a threshold is exceeded. An instance is an immutable configuration:
 *
 * <pre>{@code ExceedanceIndex.intervals().withThreshold(Threshold.quantile(0.98)).estimate(values).theta()}</pre>
 *
 * <p>The default threshold is the 0.95 quantile, or the 0.90 quantile under 1000 values. No gap, run or block spans a
 * hole in the record.
 */
public final class ExceedanceIndex {
    private static final int MIN_EXCEEDANCES = 5;
    private static final int FEW_EXCEEDANCES = 30;

    private final IndexFormula formula;
    private final @Nullable Threshold threshold;
    private final Bootstrap bootstrap;

    private ExceedanceIndex(IndexFormula formula, @Nullable Threshold threshold, Bootstrap bootstrap) {
        this.formula = formula;
        this.threshold = threshold;
        this.bootstrap = bootstrap;
    }

    private ExceedanceIndex(IndexFormula formula) {
        this(formula, null, Bootstrap.withDefaults());
    }

    /** Returns the intervals estimator of Ferro and Segers, which needs no run length or block size. */
    public static ExceedanceIndex intervals() {
        return new ExceedanceIndex(new Intervals());
    }

    /** Returns the runs estimator, in which a cluster ends after this many values at or under the threshold. */
    public static ExceedanceIndex runs(int run) {
        return new ExceedanceIndex(new Runs(Require.atLeast("run", run, 1)));
    }

    /** Returns this estimator with another threshold. */
    public ExceedanceIndex withThreshold(Threshold rule) {
        return new ExceedanceIndex(formula, rule, bootstrap);
    }

    /** Returns this estimator with other settings for its interval. */
    public ExceedanceIndex withBootstrap(Bootstrap settings) {
        return new ExceedanceIndex(formula, threshold, settings);
    }

    /** Estimates θ from an undated series, in which NaN marks a missing value. */
    public ExtremalIndex estimate(double[] values) {
        return estimate(Series.of(values));
    }

    /** Estimates θ. */
    public ExtremalIndex estimate(Series series) {
        series.require(4 * MIN_EXCEEDANCES, "The extremal index");
        Threshold rule = threshold != null ? threshold : Threshold.quantile(series.size() < 1000 ? 0.90 : 0.95);
        Exceedances exceedances = Exceedances.of(series, rule).require(MIN_EXCEEDANCES, "The extremal index");
        double theta = uncapped(exceedances);
        Result.Builder result = exceedances.toResult().toBuilder();
        formula.describe(exceedances, result);
        if (exceedances.count() < FEW_EXCEEDANCES) {
            result.warning(Warning.of(
                    "few-exceedances",
                    "Only %d values exceed the threshold, so the estimate and its interval are rough. Lower the threshold or use a longer record.",
                    exceedances.count()));
        }
        if (bootstrap.resamples() == 0) {
            return new ExtremalIndex(Estimate.of(theta), result.build());
        }
        result.setting("interval", "bootstrap")
                .setting("confidence", bootstrap.confidence())
                .setting("resamples", bootstrap.resamples())
                .setting("seed", bootstrap.seed());
        return new ExtremalIndex(bootstrap.estimate(theta, formula.resampler(exceedances)), result.build());
    }

    /** Returns the estimate alone, capped at 1, from exceedances that were found already. */
    public double theta(Exceedances exceedances) {
        return Math.min(1, uncapped(exceedances.require(MIN_EXCEEDANCES, "The extremal index")));
    }

    private double uncapped(Exceedances exceedances) {
        double theta = formula.estimate(exceedances);
        if (Double.isNaN(theta)) {
            throw new AnalysisException(
                    "too-many-holes",
                    "The holes in the record leave no two exceedances in one unbroken stretch. Lower the threshold.");
        }
        return theta;
    }
}

package io.evt.estimators.tail;

import io.evt.core.law.Gpd;
import io.evt.core.resampling.Bootstrap;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Result;
import io.evt.core.result.Warning;
import io.evt.core.series.Exceedances;
import io.evt.core.series.OrderStatistics;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.estimators.order.LogMoments;
import io.evt.estimators.order.QuantileDiscrepancy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The estimators of ξ that are formulas in the k largest values over u = X(k+1). An instance is an immutable
 * configuration:
 *
 * <pre>{@code TailEstimator.moment().withThreshold(Threshold.belowLargest(100)).estimate(values).shape()}</pre>
 *
 * <p>A threshold only sets k, the number of values above it. By default k is chosen within the largest tenth of the
 * values, by the expected quantile discrepancy of the law that the estimator itself fits. For the lower tail, negate
 * the series.
 */
public final class TailEstimator {
    private static final int MIN_EXCEEDANCES = 5;
    private static final int FEW_EXCEEDANCES = 30;
    private static final double MAX_AUTOMATIC_SHARE = 0.1;

    private final ShapeFormula formula;
    private final @Nullable Threshold threshold;
    private final Bootstrap settings;

    private TailEstimator(ShapeFormula formula, @Nullable Threshold threshold, Bootstrap settings) {
        this.formula = formula;
        this.threshold = threshold;
        this.settings = settings;
    }

    private TailEstimator(ShapeFormula formula) {
        this(formula, null, Bootstrap.withDefaults());
    }

    /** Returns Hill's estimator, for a tail that is known to be heavy. */
    public static TailEstimator hill() {
        return new TailEstimator(new Hill());
    }

    /** Returns the moment estimator, for a tail of any type over a positive threshold. */
    public static TailEstimator moment() {
        return new TailEstimator(new Moment());
    }

    /** Returns this estimator with a given threshold. */
    public TailEstimator withThreshold(Threshold rule) {
        return new TailEstimator(formula, rule, settings);
    }

    /** Returns this estimator with another confidence level, and another seed for whatever it simulates. */
    public TailEstimator withBootstrap(Bootstrap bootstrap) {
        return new TailEstimator(formula, threshold, bootstrap);
    }

    /** Estimates ξ from an undated series, in which NaN marks a missing value. */
    public TailShape estimate(double[] values) {
        return estimate(Series.of(values));
    }

    /** Estimates ξ. */
    public TailShape estimate(Series series) {
        String subject = "The " + formula.name() + " estimator";
        series.require(4 * MIN_EXCEEDANCES, subject);
        Threshold rule = threshold != null ? threshold : Threshold.at(automaticLevel(series));
        Exceedances exceedances = Exceedances.of(series, rule).require(MIN_EXCEEDANCES, subject);
        int k = exceedances.count();
        if (formula.valuesNeeded(k) > series.size()) {
            throw new AnalysisException(
                    "threshold-too-low",
                    "%s needs %d values for k = %d, but the series has %d. Raise the threshold.",
                    subject,
                    formula.valuesNeeded(k),
                    k,
                    series.size());
        }
        double[] descending = OrderStatistics.largest(series, formula.valuesNeeded(k));
        if (formula.takesLogarithms()) {
            LogMoments.requirePositive(descending[k], formula.name());
        }
        ShapeFormula.Point point = formula.over(descending).apply(k);
        if (!Double.isFinite(point.shape())) {
            throw new AnalysisException(
                    "tied-values",
                    "%s is undefined at k = %d, because the largest values are tied. Choose another threshold.",
                    subject,
                    k);
        }
        Result.Builder result = Result.builder()
                .setting("thresholdRule", threshold != null ? rule.rule() : "automatic")
                .setting("confidence", settings.confidence());
        if (point.scale() > 0) {
            result.value("scale", point.scale());
        }
        result.level("threshold", descending[k]).value("exceedances", k).warnings(formula.warnings(point));
        if (k < FEW_EXCEEDANCES) {
            result.warning(Warning.of(
                    "few-exceedances",
                    "Only %d values exceed the threshold, so the estimate and its interval are rough. Lower the threshold or use a longer record.",
                    k));
        }
        return new TailShape(formula.interval(point, k, settings), result.build());
    }

    private double automaticLevel(Series series) {
        List<QuantileDiscrepancy.Candidate> candidates = QuantileDiscrepancy.candidates(series, 0, MAX_AUTOMATIC_SHARE);
        return QuantileDiscrepancy.best(QuantileDiscrepancy.score(series, candidates, this::law, settings.seed()));
    }

    private Gpd law(double[] descending) {
        int k = descending.length - 1;
        ShapeFormula.Point point = formula.over(descending).apply(k);
        if (!(point.scale() > 0 && Double.isFinite(point.scale() + point.shape()))) {
            throw new AnalysisException("no-law", "The estimate defines no law.");
        }
        return new Gpd(descending[k], point.scale(), point.shape());
    }
}

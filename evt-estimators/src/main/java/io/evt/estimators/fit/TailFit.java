package io.evt.estimators.fit;

import io.evt.core.law.Law;
import io.evt.core.likelihood.LogLikelihood;
import io.evt.core.result.Estimate;
import io.evt.core.result.Result;
import io.evt.core.result.Status;
import io.evt.core.result.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * A fitted extreme value law: what GEV and GPD fits have in common. It is immutable; intervals are computed when they
 * are asked for. With covariates, the parameters and levels are those at the reference point.
 */
public abstract sealed class TailFit permits GpdFit {
    final TailSample sample;
    final Solution solution;
    final Uncertainty uncertainty;

    /** The settings, by-products and warnings that only the fitter knows; computed only if they are shown. */
    final Supplier<Result> context;

    TailFit(TailSample sample, Solution solution, Uncertainty uncertainty, Supplier<Result> context) {
        this.sample = sample;
        this.solution = solution;
        this.uncertainty = uncertainty;
        this.context = context;
    }

    /** Returns the fitted law. */
    public abstract Law law();

    /** Returns {@code OK}, or {@code BOUNDARY} if the shape is at its limit of −1. */
    public Status status() {
        return solution.status();
    }

    /** Returns ξ. */
    public Estimate shape() {
        return uncertainty.shape();
    }

    /** Returns σ. Its interval is symmetric in ln σ, unless it comes from the bootstrap. */
    public Estimate scale() {
        Estimate log =
                uncertainty.of(this::logScale).affine(Math.log(sample.units().spread()), 1);
        double scale = Math.exp(log.value());
        return new Estimate(scale, scale * log.standardError(), Math.exp(log.lower()), Math.exp(log.upper()));
    }

    double logScale(double[] point) {
        return point[Layout.LOG_SCALE];
    }

    /** Returns the log-likelihood, in the data's own units and without any penalty. */
    public double logLikelihood() {
        double standardised = status() == Status.BOUNDARY
                ? solution.objective()
                : unpenalised().value(solution.point());
        return standardised - sample.size() * Math.log(sample.units().spread());
    }

    LogLikelihood unpenalised() {
        return sample.likelihood();
    }

    /** Returns the largest value that the fitted law allows; infinite unless ξ is negative. */
    public double endPoint() {
        return law().quantile(1);
    }

    /** Returns the reasons to distrust the fit. */
    public List<Warning> warnings() {
        Result.Builder result = context.get().toBuilder().warnings(FitWarnings.of(this));
        uncertainty.describe(result);
        return result.build().warnings();
    }

    /** Returns the tables {@code quantiles} and {@code density}, for PP, QQ and density plots. */
    public Result diagnostics() {
        return FitDiagnostics.of(this);
    }

    /** Returns the observations that follow {@link #law}, in ascending order. */
    double[] sortedObservations() {
        return Arrays.stream(sample.atReference(solution.point()))
                .map(sample.units()::restore)
                .sorted()
                .toArray();
    }

    /** Adds the parameters that come before the scale and shape. */
    abstract void describeLocation(Result.Builder result);

    /** Returns the parameters with their intervals, the settings and the warnings. */
    public Result toResult() {
        Result.Builder result = Result.builder().status(status());
        describeLocation(result);
        result.value("scale", scale()).value("shape", shape());
        if (Double.isFinite(endPoint())) {
            result.level("endPoint", endPoint());
        }
        result.value("logLikelihood", logLikelihood()).include(context.get()).warnings(FitWarnings.of(this));
        uncertainty.describe(result);
        return result.build();
    }
}

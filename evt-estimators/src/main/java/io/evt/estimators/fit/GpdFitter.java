package io.evt.estimators.fit;

import io.evt.core.resampling.Bootstrap;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Result;
import io.evt.core.result.SettingException;
import io.evt.core.series.Exceedances;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.estimators.inference.MomentFits;
import io.evt.estimators.inference.ShapeSearch;
import io.evt.estimators.inference.Solution;
import io.evt.estimators.inference.Uncertainty;
import io.evt.estimators.model.Design;
import io.evt.estimators.model.ExcessSample;
import io.evt.estimators.model.ParameterIndex;
import io.evt.estimators.model.TailSample;
import java.util.Arrays;

/**
 * Fits the generalised Pareto law to the excesses over a threshold. An instance is an immutable configuration:
 *
 * <pre>{@code GpdFitter.withDefaults().fit(losses, Threshold.quantile(0.95)).shape()}</pre>
 */
public final class GpdFitter {
    private static final int MIN_EXCEEDANCES = 8;

    private final Estimation estimation;
    private final Covariates covariates;
    private final IntervalMethod interval;
    private final Bootstrap bootstrap;

    /** How the parameters are estimated. */
    public enum Estimation {
        /** Maximum likelihood. */
        LIKELIHOOD,
        /** Probability-weighted moments, for ξ &lt; ½. */
        PWM,
        /** The moment estimator of Dekkers, Einmahl and de Haan, for a positive threshold. */
        MOMENT
    }

    private GpdFitter(Estimation estimation, Covariates covariates, IntervalMethod interval, Bootstrap bootstrap) {
        this.estimation = estimation;
        this.covariates = covariates;
        this.interval = interval;
        this.bootstrap = bootstrap;
    }

    /** Returns maximum likelihood with 95% profile intervals. */
    public static GpdFitter withDefaults() {
        return new GpdFitter(
                Estimation.LIKELIHOOD, Covariates.none(), IntervalMethod.PROFILE, Bootstrap.withDefaults());
    }

    /** Returns this fitter with another way to estimate. */
    public GpdFitter withEstimation(Estimation method) {
        return new GpdFitter(method, covariates, interval, bootstrap);
    }

    /** Returns this fitter with covariates of the log-scale, given for every value of the series. */
    public GpdFitter withCovariates(Covariates variables) {
        if (variables.terms().stream().anyMatch(term -> term.parameter() == ParameterIndex.LOCATION)) {
            throw new SettingException(
                    "The GPD has a fixed threshold and no location. Give its covariates to the scale.");
        }
        return new GpdFitter(estimation, variables, interval, bootstrap);
    }

    /** Returns this fitter with another kind of interval, and with its confidence level, resamples and seed. */
    public GpdFitter withIntervals(IntervalMethod method, Bootstrap settings) {
        return new GpdFitter(estimation, covariates, method, settings);
    }

    /** Fits the values of an undated series that exceed a threshold. */
    public GpdFit fit(double[] values, Threshold threshold) {
        return fit(Series.of(values), threshold);
    }

    /** Fits the values that exceed a threshold. */
    public GpdFit fit(Series series, Threshold threshold) {
        return fit(Exceedances.of(series.require(MIN_EXCEEDANCES, "A GPD fit"), threshold));
    }

    /** Fits exceedances that were found already, such as the peaks of clusters. */
    public GpdFit fit(Exceedances peaks) {
        peaks.require(MIN_EXCEEDANCES, "A GPD fit");
        if (estimation != Estimation.LIKELIHOOD && !covariates.terms().isEmpty()) {
            throw new SettingException("Covariates need a fit by likelihood.");
        }
        double[] excesses = peaks.excesses();
        if (Arrays.stream(excesses).allMatch(excess -> excess == excesses[0])) {
            throw new AnalysisException(
                    "tied-values",
                    "All %{exceedances} values over the threshold %{threshold} are equal, so they show no tail. Lower the threshold, and check whether the data are capped.",
                    excesses.length,
                    peaks.threshold());
        }
        Design design = Design.of(covariates.terms(), peaks.series().size(), peaks.count(), peaks::index);
        ExcessSample sample = ExcessSample.of(excesses, peaks.threshold(), design);
        Solution solution = solve(sample);
        Uncertainty uncertainty =
                new Uncertainty(sample, solution, this::solve, interval, bootstrap, estimation == Estimation.MOMENT);
        return new GpdFit(
                peaks,
                uncertainty,
                1,
                () -> Result.builder().setting("estimation", estimation).build());
    }

    private Solution solve(TailSample sample) {
        return switch (estimation) {
            case LIKELIHOOD -> ShapeSearch.solve(sample);
            case PWM -> MomentFits.byWeightedMoments((ExcessSample) sample);
            case MOMENT -> MomentFits.byLogMoments((ExcessSample) sample);
        };
    }
}

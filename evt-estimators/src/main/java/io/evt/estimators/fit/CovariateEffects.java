package io.evt.estimators.fit;

import io.evt.core.numeric.ChiSquared;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Estimate;
import io.evt.core.result.Keys;
import io.evt.core.result.Notice;
import io.evt.core.result.Result;
import io.evt.core.result.Warning;
import io.evt.estimators.inference.Solution;
import io.evt.estimators.model.Covariate;
import io.evt.estimators.model.Design;
import io.evt.estimators.model.ParameterIndex;
import io.evt.estimators.model.TailSample;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;

/** The slopes of a fit's covariates, and the comparison with the same fit without them. */
final class CovariateEffects {
    private CovariateEffects() {}

    static Result of(TailFit fit) {
        Design design = fit.sample.design();
        Result.Builder result = Result.builder();
        if (design.isEmpty()) {
            return result.build();
        }
        TailSample.Units units = fit.sample.units();
        for (Design.Column column : design.columns()) {
            Covariate term = column.term();
            if (term.parameter() == ParameterIndex.LOCATION) {
                result.level(
                        "locationIntercept",
                        intercept(fit, ParameterIndex.LOCATION).affine(units.centre(), units.spread()));
                result.level("location." + term.name(), fit.locationSlope(term.name()));
            } else {
                result.value(
                        "logScaleIntercept",
                        intercept(fit, ParameterIndex.LOG_SCALE).affine(Math.log(units.spread()), 1));
                result.value("logScale." + term.name(), fit.logScaleSlope(term.name()));
            }
            result.setting("at." + term.name(), term.reference());
            warnIfFar(term, result);
        }
        result.notice(Notice.of(
                "levels-at-reference",
                "With covariates the law changes from one observation to the next. The location, scale and return levels are those at %{reference}, and would recur at these rates only if the covariates stayed there.",
                design.columns().stream()
                        .map(column -> Warning.of(
                                        "",
                                        "%s = %s",
                                        column.term().name(),
                                        column.term().reference())
                                .message())
                        .distinct()
                        .collect(Collectors.joining(", "))));
        compare(fit, result);
        return result.build();
    }

    private static void warnIfFar(Covariate term, Result.Builder result) {
        double min = StatUtils.min(term.values());
        double max = StatUtils.max(term.values());
        if (Math.max(min - term.reference(), term.reference() - max) > max - min) {
            result.notice(Notice.of(
                    "far-reference",
                    "%{covariate} = %{value} lies far outside the values in the data, %{minimum} to %{maximum}, and a straight line is unlikely to hold that far. Check the value and its unit.",
                    term.name(),
                    term.reference(),
                    min,
                    max));
        }
    }

    /** Returns a parameter where all its covariates are 0. */
    private static Estimate intercept(TailFit fit, int parameter) {
        List<Design.Column> columns = fit.sample.design().columns();
        return fit.uncertainty.of(point -> {
            double value = point[parameter];
            for (int i = 0; i < columns.size(); i++) {
                Design.Column column = columns.get(i);
                value -= column.term().parameter() == parameter
                        ? point[ParameterIndex.PLAIN + i] * column.term().reference() / column.spread()
                        : 0;
            }
            return value;
        });
    }

    private static void compare(TailFit fit, Result.Builder result) {
        TailSample plain = fit.sample.withoutCovariates();
        Solution stationary;
        try {
            stationary = fit.uncertainty.refit(plain);
        } catch (AnalysisException e) {
            result.notice(Notice.of(
                            "no-stationary-fit",
                            "The fit without covariates failed, so there is no likelihood-ratio test.")
                    .and(e.notice()));
            return;
        }
        double logLikelihood = TailFit.logLikelihood(plain, stationary);
        double ratio = 2 * (fit.logLikelihood() - logLikelihood);
        int extra = fit.sample.design().columns().size();
        result.value("stationaryLogLikelihood", logLikelihood)
                .value("stationaryAic", fit.aic() + ratio - 2 * extra)
                .value("likelihoodRatio", ratio)
                .number(Keys.P_LIKELIHOOD_RATIO, ChiSquared.pValue(ratio, extra));
    }
}

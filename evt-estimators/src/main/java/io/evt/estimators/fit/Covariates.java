package io.evt.estimators.fit;

import io.evt.core.result.AnalysisException;
import io.evt.core.result.Require;
import io.evt.core.result.SettingException;
import io.evt.estimators.model.Covariate;
import io.evt.estimators.model.ParameterIndex;
import java.util.ArrayList;
import java.util.List;

/**
 * Variables on which the location μ, or the log-scale ln σ, depends linearly. Each has one value for every value of the
 * series being fitted.
 *
 * <p>A fit with covariates has a different law at every observation. It reports its parameters and return levels at
 * one <em>reference point</em>: the last observation's covariates, unless {@link #at} says otherwise.
 */
public final class Covariates {
    private final List<Covariate> terms;

    private Covariates(List<Covariate> terms) {
        this.terms = List.copyOf(terms);
    }

    /** Returns no covariates. */
    public static Covariates none() {
        return new Covariates(List.of());
    }

    /** Returns these covariates with one more for the location. */
    public Covariates withLocation(String name, double[] values) {
        return with(ParameterIndex.LOCATION, name, values);
    }

    /** Returns these covariates with one more for the log-scale. */
    public Covariates withLogScale(String name, double[] values) {
        return with(ParameterIndex.LOG_SCALE, name, values);
    }

    /** Returns these covariates with one of them at another value in the reference point. */
    public Covariates at(String name, double value) {
        Require.finite(name, value);
        if (terms.stream().noneMatch(term -> term.name().equals(name))) {
            throw new SettingException(
                    "There is no covariate '%s' among %s.",
                    name, terms.stream().map(Covariate::name).distinct().toList());
        }
        return new Covariates(terms.stream()
                .map(term ->
                        term.name().equals(name) ? new Covariate(term.parameter(), name, term.values(), value) : term)
                .toList());
    }

    private Covariates with(int parameter, String name, double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                throw new AnalysisException(
                        "missing-covariate",
                        "The covariate %{covariate} is missing at observation %{position}. Fill it in, or remove that observation.",
                        name,
                        i + 1);
            }
        }
        List<Covariate> more = new ArrayList<>(terms);
        more.add(new Covariate(parameter, name, values.clone(), values.length == 0 ? 0 : values[values.length - 1]));
        return new Covariates(more);
    }

    List<Covariate> terms() {
        return terms;
    }
}

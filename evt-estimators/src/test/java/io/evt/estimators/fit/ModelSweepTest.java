package io.evt.estimators.fit;

import static org.assertj.core.api.Assertions.assertThat;

import io.evt.core.law.Gev;
import io.evt.core.law.Gpd;
import io.evt.core.law.Law;
import io.evt.core.resampling.Bootstrap;
import io.evt.core.resampling.Parallel;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Result;
import io.evt.core.result.Status;
import io.evt.core.series.BoundedSeries;
import io.evt.core.series.Exceedances;
import io.evt.core.series.OrderStatistics;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The sweep of {@link FitSweepTest} for bounds, deductibles, a fixed shape, a varying shape and a scaling. Each likelihood is
 * written again from the laws alone, and climbed by Nelder–Mead from the fit and from the truth.
 */
class ModelSweepTest {
    private static final int SAMPLES = Integer.getInteger("evt.sweep", 60);

    enum Model {
        HISTORY,
        CLAIMS,
        FIXED_SHAPE,
        VARYING_SHAPE,
        SCALING
    }

    /** A fit as a point of an obvious likelihood, whose third entry is the shape and whose fourth is any slope. */
    private record Trial(Status status, double reported, double[] point, ToDoubleFunction<double[]> likelihood) {}

    @ParameterizedTest
    @EnumSource(Model.class)
    void noFitIsOkUnlessItIsTheBestRegularMaximum(Model model) {
        Map<String, Long> tally = Parallel.map(SAMPLES, i -> check(model, i)).stream()
                .collect(Collectors.groupingBy(verdict -> verdict, TreeMap::new, Collectors.counting()));
        System.out.println(model + " sweep of " + SAMPLES + ": " + tally);
        assertThat(tally.keySet()).isSubsetOf("ok", "boundary", "failed");
        assertThat(tally.get("ok")).isGreaterThan(SAMPLES * 2L / 3);
    }

    private static String check(Model model, int index) {
        RandomGenerator random = Seeds.stream(5 + List.of(Model.values()).indexOf(model), index);
        int n = (int) Math.round(20 * Math.pow(15, random.nextDouble()));
        double shape = random.nextDouble(-0.6, 1);
        Trial trial;
        try {
            trial = trial(model, n, shape, random);
        } catch (AnalysisException e) {
            return "failed";
        }
        if (trial.status != Status.OK) {
            return "boundary";
        }
        if (!(Math.abs(trial.likelihood.applyAsDouble(trial.point) - trial.reported) < 1e-6)) {
            return "sample " + index + " reports another likelihood";
        }
        PointValuePair near = climb(trial, trial.point, 1e-4);
        PointValuePair far = climb(trial, new double[] {20, 1.5, shape, 0}, 0.1);
        // Either end of the shapes has a supremum that is no maximum.
        double[] rival = far.getPoint();
        double tilt = model == Model.VARYING_SHAPE ? rival[3] : 0;
        boolean regular = Math.min(rival[2], rival[2] - tilt) > -0.9 && Math.max(rival[2], rival[2] - tilt) < 2.5;
        return near.getValue() > trial.reported + 1e-6
                ? "sample " + index + " is no maximum"
                : regular && far.getValue() > trial.reported + 1e-6
                        ? "sample " + index + " is beaten at " + Arrays.toString(rival)
                        : "ok";
    }

    private static Trial trial(Model model, int n, double shape, RandomGenerator random) {
        double[] values = (model == Model.CLAIMS ? new Gpd(0, 1, shape) : new Gev(20, 1, shape)).sample(n, random);
        double[] time =
                IntStream.range(0, n).mapToDouble(i -> i / (n - 1.0) - 1).toArray();
        return switch (model) {
            case HISTORY -> history(values, OrderStatistics.quantile(values, random.nextDouble(0.5, 0.98)));
            case CLAIMS -> claims(values, random);
            case FIXED_SHAPE -> {
                double fixed = random.nextDouble(-0.8, 1);
                GevFit fit = GevFitter.withDefaults().withShape(fixed).fit(values);
                yield trial(fit, 0, p -> sum(n, i -> new Gev(p[0], p[1], fixed).logDensity(values[i])));
            }
            case VARYING_SHAPE -> {
                GevFit fit = GevFitter.withDefaults()
                        .withCovariates(Covariates.none().withShape(Effect.linear("t", time)))
                        .fit(values);
                yield trial(
                        fit,
                        fit.shapeSlope("t").value(),
                        p -> sum(n, i -> new Gev(p[0], p[1], p[2] + p[3] * time[i]).logDensity(values[i])));
            }
            case SCALING -> {
                AttributionFit fit = Attribution.byScaling()
                        .withIntervals(Bootstrap.withDefaults().withResamples(0))
                        .fit(Series.of(values), "t", time);
                Gev now = fit.present();
                Result result = fit.toResult(21);
                yield new Trial(
                        result.status(),
                        result.value("logLikelihood").value(),
                        new double[] {
                            now.location(),
                            now.scale(),
                            now.shape(),
                            Math.log(now.scale() / fit.past().scale())
                        },
                        p -> sum(
                                n,
                                i -> new Gev(p[0] * Math.exp(p[3] * time[i]), p[1] * Math.exp(p[3] * time[i]), p[2])
                                        .logDensity(values[i])));
            }
        };
    }

    private static Trial trial(GevFit fit, double slope, ToDoubleFunction<double[]> likelihood) {
        return new Trial(
                fit.status(),
                fit.logLikelihood(),
                new double[] {fit.law().location(), fit.law().scale(), fit.law().shape(), slope},
                likelihood);
    }

    private static Trial history(double[] values, double noted) {
        double[] lower = values.clone();
        double[] upper = values.clone();
        for (int i = 0; i < values.length / 2; i++) {
            lower[i] = values[i] > noted ? Math.floor(values[i]) : Double.NEGATIVE_INFINITY;
            upper[i] = values[i] > noted ? lower[i] + (i % 2 == 0 ? 1 : Double.POSITIVE_INFINITY) : noted;
        }
        return trial(
                GevFitter.withDefaults().fit(BoundedSeries.of(Series.of(values), lower, upper)),
                0,
                p -> sum(values.length, i -> logChance(new Gev(p[0], p[1], p[2]), lower[i], upper[i])));
    }

    private static Trial claims(double[] values, RandomGenerator random) {
        double[] deductibles =
                random.doubles(values.length).map(u -> u < 0.5 ? 0 : u - 0.5).toArray();
        double[] whole = IntStream.range(0, values.length)
                .mapToDouble(i -> deductibles[i] + values[i])
                .toArray();
        double[] limits = random.doubles(values.length, 1, 8).toArray();
        BoundedSeries record =
                BoundedSeries.of(Series.of(whole)).withDeductibles(deductibles).withLimits(limits);
        GpdFit fit = GpdFitter.withDefaults().fit(record, Exceedances.of(record.standIns(), Threshold.at(0)));
        return new Trial(
                fit.status(),
                fit.logLikelihood(),
                new double[] {0, fit.law().scale(), fit.law().shape(), 0},
                p -> sum(values.length, i -> {
                    Gpd law = new Gpd(0, p[1], p[2]);
                    return logChance(
                                    law,
                                    Math.min(limits[i], whole[i]),
                                    whole[i] < limits[i] ? whole[i] : Double.POSITIVE_INFINITY)
                            - Math.log(law.survival(deductibles[i]));
                }));
    }

    private static double logChance(Law law, double lower, double upper) {
        return lower == upper
                ? law.logDensity(lower)
                : Math.log((Double.isInfinite(lower) ? 1 : law.survival(lower))
                        - (Double.isInfinite(upper) ? 0 : law.survival(upper)));
    }

    private static double sum(int n, IntToDoubleFunction term) {
        return IntStream.range(0, n).mapToDouble(term).sum();
    }

    private static PointValuePair climb(Trial trial, double[] start, double side) {
        MultivariateFunction safe = p -> {
            double value =
                    p[1] > 0 && Double.isFinite(StatUtils.sum(p)) ? trial.likelihood.applyAsDouble(p) : Double.NaN;
            return Double.isFinite(value) ? value : -1e300;
        };
        return new SimplexOptimizer(new SimpleValueChecker(1e-14, 1e-11, 600))
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(safe),
                        GoalType.MAXIMIZE,
                        new InitialGuess(start),
                        new NelderMeadSimplex(start.length, side));
    }
}

package io.evt.estimators.provider;

import io.evt.core.result.Result;
import io.evt.core.result.SettingException;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.estimators.fit.GpdFitter;
import io.evt.estimators.fit.IntervalMethod;
import io.evt.estimators.tail.TailEstimator;
import io.evt.estimators.threshold.AutomaticThreshold;
import io.evt.spi.Parameter;
import io.evt.spi.Settings;
import io.evt.spi.TailShapeEstimator;
import java.util.Optional;

/** The built-in estimators of the tail's shape. */
public final class TailProviders {
    private static final Parameter<Integer> K =
            Parameter.integer("k", 1, Integer.MAX_VALUE, "The number of largest values, in place of a threshold");

    private TailProviders() {}

    private static Optional<Threshold> threshold(Settings settings) {
        if (settings.find(K).isPresent() && settings.threshold().isPresent()) {
            throw new SettingException("Give either k or a threshold, not both.");
        }
        return settings.find(K).map(Threshold::belowLargest).or(settings::threshold);
    }

    private static Result run(TailEstimator estimator, Series series, Settings settings) {
        TailEstimator configured = threshold(settings)
                .map(estimator::withThreshold)
                .orElse(estimator)
                .withBootstrap(BuiltIn.bootstrap(settings, BuiltIn.RESAMPLES));
        return configured.estimate(series).toResult();
    }

    public static final class Hill extends BuiltIn implements TailShapeEstimator {
        public Hill() {
            super("hill", "Mean log-excess; for tails known to be heavy", K);
        }

        @Override
        public Result estimate(Series series, Settings settings) {
            return run(TailEstimator.hill(), series, settings);
        }
    }

    public static final class Moment extends BuiltIn implements TailShapeEstimator {
        public Moment() {
            super("moment", "Two moments of the log-excesses (Dekkers, Einmahl and de Haan)", K);
        }

        @Override
        public Result estimate(Series series, Settings settings) {
            return run(TailEstimator.moment(), series, settings);
        }
    }

    public static final class Likelihood extends BuiltIn implements TailShapeEstimator {
        public Likelihood() {
            super("gpd-ml", "The generalised Pareto law by maximum likelihood", K);
        }

        @Override
        public Result estimate(Series series, Settings settings) {
            Threshold threshold =
                    threshold(settings).orElse(AutomaticThreshold.withDefaults().withSeed(settings.seed()));
            GpdFitter fitter =
                    GpdFitter.withDefaults().withIntervals(IntervalMethod.PROFILE, bootstrap(settings, RESAMPLES));
            return fitter.fit(series, threshold).toResult();
        }
    }
}

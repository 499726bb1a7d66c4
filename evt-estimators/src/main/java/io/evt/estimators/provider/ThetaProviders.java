package io.evt.estimators.provider;

import io.evt.core.result.Result;
import io.evt.core.series.Series;
import io.evt.core.spectrum.MaxSpectrum;
import io.evt.estimators.theta.ExceedanceIndex;
import io.evt.estimators.theta.MaxSpectrumIndex;
import io.evt.spi.ExtremalIndexEstimator;
import io.evt.spi.Parameter;
import io.evt.spi.Settings;
import java.util.Optional;

/** The built-in estimators of the extremal index. */
public final class ThetaProviders {
    private ThetaProviders() {}

    private static Result run(ExceedanceIndex estimator, Series series, Settings settings) {
        ExceedanceIndex configured = settings.threshold()
                .map(estimator::withThreshold)
                .orElse(estimator)
                .withBootstrap(BuiltIn.bootstrap(settings, BuiltIn.RESAMPLES));
        return configured.estimate(series).toResult();
    }

    public static final class Spectrum extends BuiltIn implements ExtremalIndexEstimator {

        private static final Parameter<MaxSpectrum.Resampling> RESAMPLING =
                Parameter.choice("resampling", MaxSpectrum.Resampling.PERMUTATION, "How the order is destroyed");
        private static final Parameter<Integer> INNER = Parameter.integer(
                        "inner", 1, 100_000, "N_in, the shuffles behind each estimate")
                .withDefault(1);
        private static final Parameter<Integer> OUTER = Parameter.integer(
                        "outer", 1, 100_000, "N_out, the estimates at each scale")
                .withDefault(200);
        private static final Parameter<Integer> FROM =
                Parameter.integer("from-scale", 1, 30, "The lowest scale, in place of the Kruskal-Wallis choice");
        private static final Parameter<Integer> TO =
                Parameter.integer("to-scale", 1, 30, "The highest scale; alone, either end names a single scale");

        public Spectrum() {
            super(
                    "max-spectrum",
                    "How far shuffling lifts the block maxima; for heavy tails",
                    REGRESSION,
                    RESAMPLING,
                    INNER,
                    OUTER,
                    FROM,
                    TO);
        }

        @Override
        public Result estimate(Series series, Settings settings) {
            MaxSpectrumIndex estimator = MaxSpectrumIndex.withDefaults()
                    .withRegression(settings.get(REGRESSION))
                    .withResampling(settings.get(RESAMPLING))
                    .withInner(settings.get(INNER))
                    .withOuter(bootstrap(settings, OUTER))
                    .withDetails(settings.details());
            Optional<Integer> from = settings.find(FROM).or(() -> settings.find(TO));
            if (from.isPresent()) {
                estimator = estimator.withScales(from.get(), settings.find(TO).orElse(from.get()));
            }
            return estimator.estimate(series).toResult();
        }
    }

    public static final class Intervals extends BuiltIn implements ExtremalIndexEstimator {
        public Intervals() {
            super("intervals", "Moments of the gaps between exceedances (Ferro and Segers)", RESAMPLES);
        }

        @Override
        public Result estimate(Series series, Settings settings) {
            return run(ExceedanceIndex.intervals(), series, settings);
        }
    }

    public static final class Runs extends BuiltIn implements ExtremalIndexEstimator {
        private static final Parameter<Integer> RUN = Parameter.integer(
                        "run", 1, Integer.MAX_VALUE, "The quiet values that end a cluster")
                .withDefault(4);

        public Runs() {
            super("runs", "Clusters per exceedance, with clusters ended by a quiet run", RUN, RESAMPLES);
        }

        @Override
        public Result estimate(Series series, Settings settings) {
            return run(ExceedanceIndex.runs(settings.get(RUN)), series, settings);
        }
    }
}

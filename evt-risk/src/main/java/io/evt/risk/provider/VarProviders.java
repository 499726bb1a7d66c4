package io.evt.risk.provider;

import io.evt.acd.duration.LogAcd;
import io.evt.core.result.Result;
import io.evt.core.series.Threshold;
import io.evt.estimators.threshold.AutomaticThreshold;
import io.evt.risk.forecast.Forecasters;
import io.evt.spi.Settings;
import io.evt.spi.VarModel;

/** The built-in value-at-risk models. */
public final class VarProviders {
    private VarProviders() {}

    private abstract static class BuiltIn implements VarModel {
        private final String id;
        private final String description;

        BuiltIn(String id, String description) {
            this.id = id;
            this.description = description;
        }

        static Threshold threshold(Settings settings) {
            return settings.threshold().orElse(Forecasters.DEFAULT_THRESHOLD);
        }

        @Override
        public String id() {
            return id;
        }

        @Override
        public String description() {
            return description;
        }
    }

    public static final class StaticGpd extends BuiltIn {
        public StaticGpd() {
            super("gpd", "A generalised Pareto tail, the same every day");
        }

        @Override
        public Forecaster forecaster(Settings settings) {
            // Over 5% of the values must exceed the threshold for the usual levels to lie above it.
            return Forecasters.gpd(settings.threshold()
                    .orElse(AutomaticThreshold.withDefaults()
                            .withShares(0.06, 0.25)
                            .withSeed(settings.seed())));
        }
    }

    private abstract static class Acd extends BuiltIn {
        private final LogAcd model;

        Acd(LogAcd model, String description) {
            super("acd-" + Result.spelling(model), description);
            this.model = model;
        }

        @Override
        public Forecaster forecaster(Settings settings) {
            return Forecasters.logAcd(model, threshold(settings));
        }
    }

    public static final class AcdPlain extends Acd {
        public AcdPlain() {
            super(LogAcd.PLAIN, "Log-ACD: short gaps between exceedances foretell short gaps");
        }
    }

    public static final class AcdLinear extends Acd {
        public AcdLinear() {
            super(LogAcd.LINEAR, "Log-ACD in which the last excess also counts");
        }
    }

    public static final class AcdLog extends Acd {
        public AcdLog() {
            super(LogAcd.LOG, "Log-ACD in which the logarithm of the last excess also counts");
        }
    }
}

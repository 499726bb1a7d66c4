package io.evt.app.analysis;

import io.evt.acd.duration.AcdFit;
import io.evt.acd.duration.LogAcd;
import io.evt.acd.hawkes.HawkesFit;
import io.evt.app.input.Subject;
import io.evt.core.result.Result;
import io.evt.core.result.Table;
import io.evt.core.series.Exceedances;
import io.evt.spi.Settings;

/** Fits of the models for when exceedances happen. */
public final class PointProcessTasks {
    private PointProcessTasks() {}

    private static Exceedances exceedances(Subject subject, Settings settings) {
        return Exceedances.of(subject.series().require(20, "A point-process model"), Defaults.threshold(settings));
    }

    /** Fits a log-ACD model to the durations between exceedances. */
    public static Result acd(LogAcd model, Subject subject, Settings settings) {
        Exceedances exceedances = exceedances(subject, settings);
        AcdFit fit = model.fit(exceedances);
        Result.Builder result = exceedances.toResult().toBuilder()
                .include(fit.toResult(settings.confidence()))
                .include(fit.diagnostics());
        if (settings.details()) {
            Table.Builder table = Table.withColumns("from", "n", "intensity");
            double[] intensities = fit.intensities();
            for (int i = 0; i < exceedances.count(); i++) {
                table.row(
                        subject.series().label(exceedances.index(i)),
                        exceedances.index(i) + 1,
                        i < intensities.length ? intensities[i] : fit.intensity());
            }
            result.detail("intensities", table.build());
        }
        return result.build();
    }

    public static Result hawkes(Subject subject, Settings settings) {
        HawkesFit fit = HawkesFit.of(exceedances(subject, settings));
        return fit.toResult(settings.confidence()).toBuilder()
                .include(fit.diagnostics())
                .build();
    }
}

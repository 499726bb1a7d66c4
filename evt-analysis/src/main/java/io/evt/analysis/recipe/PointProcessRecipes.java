package io.evt.analysis.recipe;

import io.evt.acd.duration.AcdFit;
import io.evt.acd.duration.LogAcd;
import io.evt.acd.hawkes.HawkesFit;
import io.evt.acd.poisson.PoissonProcess;
import io.evt.analysis.choice.Choice;
import io.evt.analysis.choice.Defaults;
import io.evt.analysis.choice.Plan;
import io.evt.analysis.finding.TailFindings;
import io.evt.analysis.task.Task;
import io.evt.core.result.DetailKeys;
import io.evt.core.result.Result;
import io.evt.core.result.SettingException;
import io.evt.core.result.Table;
import io.evt.core.series.Exceedances;
import io.evt.core.subject.Orientation;
import io.evt.core.subject.Subject;
import java.util.List;

/** The fits of the models for when exceedances happen. */
public final class PointProcessRecipes {
    private static final String ACD = "acd";

    private PointProcessRecipes() {}

    /** Returns the Poisson process of the peaks, as the GEV of a year's maximum. */
    public static List<Task> poisson(Plan plan) {
        return List.of(Task.of(
                "pp",
                subject -> {
                    Peaks peaks = Peaks.asChosen(subject.series(), plan);
                    PoissonProcess process = PoissonProcess.fit(peaks.values(), plan.intervals(), plan.bootstrap());
                    return LevelChecks.of(
                            FitQuestions.answer(process.annualMaximum(), peaks.describe(process.toResult()), plan),
                            subject,
                            subject.series());
                },
                TailFindings::ofFit));
    }

    /** Returns the marked Hawkes process of the exceedances. */
    public static List<Task> hawkes(Plan plan) {
        return List.of(Task.of(
                "hawkes",
                subject -> {
                    HawkesFit fit = HawkesFit.of(exceedances(subject, plan));
                    return fit.toResult(plan.settings().confidence()).toBuilder()
                            .include(fit.diagnostics())
                            .build();
                },
                TailFindings::ofShape));
    }

    /** Returns the log-ACD models of the durations between exceedances, or of values that are durations. */
    public static List<Task> acd(Plan plan) {
        boolean durations = plan.choices().isOn(Choice.DURATIONS);
        if (durations && (!plan.orientation().equals(Orientation.UPPER) || plan.hasThreshold())) {
            throw new SettingException(
                    "Durations are fitted as they are: they take no threshold or tail, and are no prices or returns.");
        }
        LogAcd[] models = durations && !plan.choices().has(Choice.MARKS)
                ? new LogAcd[] {LogAcd.PLAIN}
                : new LogAcd[] {LogAcd.LINEAR, LogAcd.PLAIN, LogAcd.LOG};
        // The ids of the same models among the VaR models will do too.
        Plan named = plan.choices()
                .find(Choice.METHODS)
                .map(ids -> plan.with(
                        Choice.METHODS,
                        ids.stream()
                                .map(id -> id.replaceFirst("^" + ACD + "-", ""))
                                .toList()))
                .orElse(plan);
        return Task.ofWays(
                ACD,
                named,
                models,
                (model, subject) -> durations ? ofDurations(model, subject, plan) : ofExceedances(model, subject, plan),
                Task.NO_FINDINGS);
    }

    private static Exceedances exceedances(Subject subject, Plan plan) {
        return Exceedances.of(
                subject.series().require(Defaults.FEWEST_VALUES, "A point-process model"),
                Policies.ofPointProcess(plan));
    }

    private static Result describe(AcdFit fit, Plan plan) {
        return fit.toResult(plan.settings().confidence()).toBuilder()
                .include(fit.diagnostics())
                .build();
    }

    private static Result ofDurations(LogAcd model, Subject subject, Plan plan) {
        double[] marks = plan.choices().find(Choice.MARKS).map(subject::extra).orElse(new double[0]);
        return describe(model.fit(subject.series().values(), marks), plan);
    }

    private static Result ofExceedances(LogAcd model, Subject subject, Plan plan) {
        Exceedances exceedances = exceedances(subject, plan);
        AcdFit fit = model.fit(exceedances);
        Result.Builder result = exceedances.toResult().toBuilder().include(describe(fit, plan));
        if (plan.choices().isOn(Choice.DETAILS)) {
            Table.Builder table = Table.withColumns("from", "n", "intensity");
            double[] intensities = fit.intensities();
            for (int i = 0; i < exceedances.count(); i++) {
                table.row(
                        subject.series().label(exceedances.index(i)),
                        exceedances.index(i) + 1,
                        i < intensities.length ? intensities[i] : fit.intensity());
            }
            result.put(DetailKeys.INTENSITIES, table.build());
        }
        return result.build();
    }
}

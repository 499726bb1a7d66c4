package io.evt.app.report;

import io.evt.app.analysis.Figures;
import io.evt.app.analysis.FitQuestions;
import io.evt.app.analysis.Outcome;
import io.evt.app.analysis.Task;
import io.evt.app.input.Subject;
import io.evt.app.output.Grid;
import io.evt.core.result.Result;
import io.evt.core.series.Blocking;
import io.evt.core.series.Exceedances;
import io.evt.core.series.Series;
import io.evt.estimators.fit.GevFit;
import io.evt.estimators.fit.GevFitter;
import io.evt.estimators.fit.GpdFit;
import io.evt.estimators.fit.GpdFitter;
import io.evt.estimators.theta.Clusters;
import io.evt.estimators.threshold.AutomaticThreshold;
import io.evt.estimators.threshold.ThresholdScan;
import io.evt.spi.Settings;
import java.util.function.Supplier;

/** The fitted law of the extremes, its return levels and its diagnostics. */
final class FitSection {
    private static final int MIN_YEARS = 20;

    private FitSection() {}

    static Section of(Report.Request request) {
        Section section =
                new Section(request.isFinancial() ? "The fitted tail" : "The fitted tail and its return levels");
        Subject subject = request.subject();
        String label = Trace.label(subject);
        FitQuestions questions = new FitQuestions(request.periods(), new double[0], true);
        if (request.isAnnual()) {
            Outcome gev = gev(subject, questions, () -> GevFitter.withDefaults().fit(subject.series()));
            if (gev.failed()) {
                section.use(gev);
                section.say("The likelihood has no maximum, so the law is fitted by L-moments.");
                gev = gev(
                        subject,
                        questions,
                        () -> GevFitter.withDefaults()
                                .withEstimation(GevFitter.Estimation.L_MOMENTS)
                                .fit(subject.series()));
            }
            section.lead(gev).ifPresent(fit -> show("GEV", fit, label, section));
            return section;
        }
        Outcome gpd = new Task("gpd", unused -> peaks(request, questions)).run(subject);
        (request.isFinancial() ? section.use(gpd) : section.lead(gpd)).ifPresent(fit -> {
            section.say("A generalised Pareto law (GPD) is fitted to "
                    + (fit.settings().containsKey("run") ? "the peak of each cluster " : "the values ")
                    + subject.orientation().beyond() + " "
                    + Figures.of(fit.value("threshold").value()) + ".");
            show("GPD", fit, label, section);
            section.chart(
                    fit,
                    "thresholds",
                    table -> new Chart(
                                    "Threshold stability",
                                    "The shape should stay within its band at all thresholds beyond the chosen one.")
                            .x("Threshold", Chart.Axis.LINEAR)
                            .y("Shape ξ", Chart.Axis.LINEAR)
                            .around(fit.value("shape").value(), 0.7)
                            .band(table, "threshold")
                            .add(Chart.Mark.LINE, "Shape", table, "threshold", "shape")
                            .add(
                                    Chart.Mark.ALERTS,
                                    "Chosen",
                                    new double[] {fit.value("threshold").value()},
                                    new double[] {fit.value("shape").value()}));
        });
        if (!request.isFinancial()
                && subject.series().isDated()
                && subject.series().observedYears().orElse(0) >= MIN_YEARS) {
            section.use(gev(
                            subject,
                            questions,
                            () -> GevFitter.withDefaults()
                                    .fit(Blocking.ofMonths(12).cut(subject.series()))))
                    .ifPresent(fit -> section.table(
                            "As a check: levels from the GEV of calendar-year extremes", fit, "returnLevels"));
        }
        return section;
    }

    private static Outcome gev(Subject subject, FitQuestions questions, Supplier<GevFit> fitter) {
        return new Task("gev", unused -> {
                    GevFit fit = fitter.get();
                    return questions.answer(fit, fit.toResult(), subject.orientation());
                })
                .run(subject);
    }

    /** Fits the peaks, declustered if they plainly cluster. Returns get no levels in years, since their risk keeps changing. */
    private static Result peaks(Report.Request request, FitQuestions questions) {
        Series series = request.subject().series();
        Settings settings = request.settings();
        Exceedances peaks = Exceedances.of(
                series,
                settings.threshold().orElse(AutomaticThreshold.withDefaults().withSeed(settings.seed())));
        Result.Builder found = Result.builder().detail("thresholds", ThresholdScan.of(series, settings.confidence()));
        if (!request.isFinancial() && Clusters.caution(peaks).isPresent()) {
            Clusters clusters = Clusters.automatic(peaks);
            found.setting("run", clusters.run())
                    .value("exceedances", peaks.count())
                    .value("clusters", clusters.count());
            peaks = clusters.peaks();
        }
        GpdFit fit = GpdFitter.withDefaults().fit(peaks);
        Result.Builder result = fit.toResult().toBuilder().include(found.build());
        return request.isFinancial()
                ? result.include(fit.diagnostics()).build()
                : questions.answer(fit, result.build(), request.subject().orientation());
    }

    private static void show(String law, Result fit, String label, Section section) {
        section.table("The " + law + " fit", Grid.ofValues(fit));
        section.table("Return levels, with 95% intervals", fit, "returnLevels");
        Diagnostics.ofFit(law, fit, label, section);
    }
}

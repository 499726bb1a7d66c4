package io.evt.app.report;

import io.evt.app.analysis.FitQuestions;
import io.evt.app.analysis.Outcome;
import io.evt.app.analysis.Peaks;
import io.evt.app.analysis.Task;
import io.evt.app.analysis.TrendCheck;
import io.evt.app.analysis.Wording;
import io.evt.app.input.Subject;
import io.evt.app.output.Grid;
import io.evt.core.resampling.Bootstrap;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Result;
import io.evt.core.result.Warning;
import io.evt.core.series.Blocking;
import io.evt.core.series.Blocks;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.estimators.fit.GevFit;
import io.evt.estimators.fit.GevFitter;
import io.evt.estimators.fit.GpdFit;
import io.evt.estimators.fit.GpdFitter;
import io.evt.estimators.fit.IntervalMethod;
import io.evt.estimators.theta.Clusters;
import io.evt.spi.Settings;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;

/** The fitted law of the extremes, its return levels and its diagnostics. */
final class FitSection {
    private static final int MIN_YEARS = 20;
    private static final int FEWEST_WHEN_RAISED = 80;

    private final Request request;
    private final Subject subject;
    private final FitQuestions questions;
    private final Section section;

    private FitSection(Request request) {
        this.request = request;
        this.subject = request.subject();
        this.questions = new FitQuestions(request.periods(), new double[0], true);
        this.section = new Section(request.isFinancial() ? "The fitted tail" : "The fitted tail and its return levels");
    }

    static Section of(Request request) {
        FitSection part = new FitSection(request);
        if (request.isAnnual()) {
            part.addAnnualFit();
        } else {
            part.addPeaksFit();
        }
        return part.section;
    }

    private void addAnnualFit() {
        Outcome gev = gev(GevFitter.Estimation.LIKELIHOOD);
        if (gev.failed()) {
            section.use(gev);
            section.say("The likelihood has no maximum, so the law is fitted by L-moments.");
            gev = gev(GevFitter.Estimation.L_MOMENTS);
        }
        section.lead(gev).ifPresent(fit -> {
            section.say(
                    "Each value is taken as its year's extreme, and fitted by the generalised extreme value law (GEV).");
            show("GEV", fit);
        });
    }

    private Outcome gev(GevFitter.Estimation estimation) {
        return run("gev", () -> {
            GevFit fit = GevFitter.withDefaults()
                    .withEstimation(estimation)
                    .withIntervals(IntervalMethod.PROFILE, bootstrap())
                    .fit(subject.series());
            Result.Builder result = fit.toResult().toBuilder();
            TrendCheck.of(subject.series()).ifPresent(result::warning);
            return questions.answer(fit, result.build(), subject.orientation());
        });
    }

    private void addPeaksFit() {
        Series series = subject.series();
        Optional<Blocks> years = !request.isFinancial()
                        && series.isDated()
                        && series.observedYears().orElse(0) >= MIN_YEARS
                ? Optional.of(Blocking.ofMonths(12).cut(series))
                : Optional.empty();
        Outcome gpd = run("gpd", () -> request.isFinancial() ? fitOfReturns() : fitOfValues(years));
        (request.isFinancial() ? section.use(gpd) : section.lead(gpd)).ifPresent(fit -> {
            section.say("A generalised Pareto law (GPD) is fitted to %s %s %s.%s"
                    .formatted(
                            fit.settings().containsKey("run")
                                    ? "the peak of each cluster"
                                    : "the " + subject.orientation().nouns(),
                            subject.orientation().beyond(),
                            new Wording(subject).amount(fit.value("threshold").value()),
                            request.isFinancial()
                                    ? " Return levels are left out, because the risk of a market keeps changing."
                                    : ""));
            show("GPD", fit);
        });
        years.flatMap(blocks -> section.use(run("gev", () -> levelsOf(blocks))))
                .ifPresent(fit -> levels("As a check: from annual extremes", fit));
    }

    private Result levelsOf(Blocks years) {
        GevFit fit = GevFitter.withDefaults().fit(years);
        return fit.returnLevels(request.periods()).toBuilder()
                .warnings(fit.warnings())
                .build();
    }

    private Result fitOfReturns() {
        Peaks peaks = Peaks.of(subject.series(), request.settings());
        GpdFit fit = GpdFitter.withDefaults().fit(peaks.values());
        return peaks.describe(fit.toResult()).toBuilder()
                .include(fit.diagnostics())
                .build();
    }

    /** The automatic threshold leans low, so it is raised for as long as the fit is rejected and enough peaks remain. */
    private Result fitOfValues(Optional<Blocks> years) {
        Series series = subject.series();
        Result fit = fitOver(request.settings());
        double first = fit.value("threshold").value();
        while (request.settings().threshold().isEmpty()
                && isRejected(fit)
                && fit.value("exceedances").value() >= 2 * FEWEST_WHEN_RAISED) {
            Threshold higher = Threshold.at(
                    Threshold.belowLargest((int) fit.value("exceedances").value() / 2)
                            .level(series));
            try {
                fit = fitOver(request.settings().withThreshold(higher));
            } catch (AnalysisException e) {
                break; // the rejected fit, which says that it is, is still better than none
            }
        }
        Result.Builder result = fit.toBuilder();
        if (fit.value("threshold").value() > first) {
            DoubleFunction<String> amount =
                    level -> new Wording(subject).amount(subject.orientation().convert(level));
            result.setting("thresholdRule", "automatic, moved")
                    .warning(Warning.of(
                            "threshold-moved",
                            "The law did not fit at the automatic threshold of %s, so that was moved to %s. The return levels depend on this choice: look at the threshold stability chart, and try --threshold.",
                            amount.apply(first),
                            amount.apply(fit.value("threshold").value())));
        }
        years.flatMap(blocks -> TrendCheck.of(Series.of(blocks.maxima()))).ifPresent(result::warning);
        return result.build();
    }

    private static boolean isRejected(Result fit) {
        return fit.warnings().stream().anyMatch(warning -> warning.code().equals("poor-fit"));
    }

    /** Fits the peaks, declustered if they plainly cluster. */
    private Result fitOver(Settings settings) {
        Peaks all = Peaks.of(subject.series(), settings);
        Peaks peaks = Clusters.caution(all.values()).isPresent() ? all.declustered(null) : all;
        GpdFit fit = GpdFitter.withDefaults()
                .withIntervals(IntervalMethod.PROFILE, bootstrap())
                .fit(peaks.values());
        return questions.answer(fit, peaks.describe(fit.toResult()), subject.orientation());
    }

    private Bootstrap bootstrap() {
        return Bootstrap.withDefaults().withSeed(request.settings().seed());
    }

    private Outcome run(String method, Supplier<Result> analysis) {
        return new Task(method, unused -> analysis.get()).run(subject);
    }

    private void show(String law, Result fit) {
        section.table("The " + law + " fit", Grid.ofValues(fit));
        levels("Return levels", fit);
        new Diagnostics(law, fit, Trace.scale(subject)).addTo(section);
    }

    private void levels(String caption, Result fit) {
        fit.table("returnLevels").ifPresent(table -> section.table(caption, AmountTables.of(table, subject, "value")));
    }
}

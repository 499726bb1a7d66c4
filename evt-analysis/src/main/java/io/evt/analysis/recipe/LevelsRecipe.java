package io.evt.analysis.recipe;

import io.evt.analysis.choice.Choice;
import io.evt.analysis.choice.Defaults;
import io.evt.analysis.choice.Plan;
import io.evt.analysis.finding.TailFindings;
import io.evt.analysis.task.Progress;
import io.evt.analysis.task.Task;
import io.evt.core.outcome.Outcome;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.DetailKeys;
import io.evt.core.result.Notice;
import io.evt.core.result.Result;
import io.evt.core.result.SettingException;
import io.evt.core.series.Blocking;
import io.evt.core.series.Blocks;
import io.evt.core.series.BoundedSeries;
import io.evt.core.series.OrderStatistics;
import io.evt.core.series.Series;
import io.evt.core.subject.Subject;
import io.evt.estimators.explore.AnnualCycle;
import io.evt.estimators.fit.GevFit;
import io.evt.estimators.fit.GevFitter;
import io.evt.estimators.fit.PhysicalLimit;
import io.evt.estimators.fit.TailFit;
import io.evt.estimators.posterior.RecommendedLevels;
import io.evt.estimators.posterior.TailPosterior;
import io.evt.estimators.threshold.ThresholdScan;
import io.evt.spi.Settings;
import java.util.List;
import java.util.Optional;

/** The recommended return levels of a record, with the checks of what they assume. */
public final class LevelsRecipe implements TaskRecipe {
    static final String METHOD = "auto";

    /** The shortest record whose annual maxima are worth a fit or a test of their own. */
    private static final int FEWEST_YEARS = 20;

    private static final Notice OF_MARKET = Notice.of(
            "levels-of-a-market",
            "These levels take the losses of the record as typical of all time. They say nothing of the risk today, which a forecast gives.");

    @Override
    public List<Task> tasks(Plan plan) {
        if (plan.choices().has(Choice.WINDOW_MEANS) && !plan.choices().has(Choice.WINDOWS)) {
            throw new SettingException("Sums or means are those of a moving window, so give its duration.");
        }
        return plan.choices().has(Choice.WINDOWS) ? Durations.tasks(plan) : List.of(task(METHOD, plan));
    }

    @Override
    public List<Outcome> run(Plan plan, Subject subject, Progress progress) {
        return plan.choices().has(Choice.WINDOWS)
                ? Durations.run(plan, subject, progress)
                : TaskRecipe.super.run(plan, subject, progress);
    }

    /** Returns the task under the name of the law that it fits, by which programs find it in a report. */
    public static Task namedByLaw(Subject subject, Plan plan) {
        return task(isAnnual(subject, plan) || needsYears(subject, plan) ? GevRecipe.MODEL : GpdRecipe.MODEL, plan);
    }

    private static Task task(String name, Plan plan) {
        return Task.of(name, subject -> levels(subject, plan, 1), TailFindings::ofLevels);
    }

    private static RecommendedLevels estimator(Plan plan) {
        Settings settings = plan.settings();
        RecommendedLevels estimator = RecommendedLevels.withDefaults().withConfidence(settings.confidence());
        return settings.threshold().map(estimator::withThreshold).orElse(estimator);
    }

    /** Returns whether each value is taken as its year's extreme. */
    public static boolean isAnnual(Subject subject, Plan plan) {
        return !subject.orientation().isFinancial() && estimator(plan).takesAsAnnual(fullest(subject));
    }

    private static Series fullest(Subject subject) {
        return subject.bounded().map(BoundedSeries::standIns).orElse(subject.series());
    }

    /** A history is one of years, and lows that reach their floor have no peaks. Such records are cut down to annual extremes. */
    private static boolean needsYears(Subject subject, Plan plan) {
        Series series = subject.series();
        if (series.observedYears().isEmpty()
                || estimator(plan).takesAsAnnual(fullest(subject))
                || plan.hasThreshold()) {
            return false;
        }
        return !plan.choices().or(Choice.HISTORY, List.of()).isEmpty()
                || floorOfPeaks(subject, plan)
                        .filter(floor -> floor.level() == OrderStatistics.quantile(series, 1))
                        .isPresent();
    }

    private static Optional<PhysicalLimit> floorOfPeaks(Subject subject, Plan plan) {
        Series series = subject.series();
        return !subject.orientation().isMinima() || series.size() == 0
                ? Optional.empty()
                : Floors.of(
                        subject,
                        BoundedSeries.of(
                                Series.of(OrderStatistics.quantile(series, 0), OrderStatistics.quantile(series, 1))),
                        plan,
                        true);
    }

    /** Returns the levels of a subject, whose values are of a moving window of so many steps. */
    static Result levels(Subject subject, Plan plan, int window) {
        boolean cut = needsYears(subject, plan);
        boolean annual = cut
                || estimator(plan).takesAsAnnual(fullest(subject))
                || !plan.choices().or(Choice.HISTORY, List.of()).isEmpty()
                || subject.bounded()
                        .filter(all -> all.history().isEmpty() && all.unmeasured() > 0)
                        .isPresent();
        Result result = annual ? ofYears(subject, cut, plan) : ofPeaks(subject, plan, window);
        return Floors.checked(result, subject, subject.series(), plan).toBuilder()
                .notices(subject.orientation().isFinancial() ? List.of(OF_MARKET) : List.of())
                .build();
    }

    private static Result ofYears(Subject subject, boolean cut, Plan plan) {
        Maxima maxima =
                Maxima.of(subject, cut ? Optional.of(Maxima.years(subject.series())) : Optional.empty(), plan, true);
        Optional<PhysicalLimit> floor = maxima.floor(subject, plan);
        TailPosterior posterior = floor.map(estimator(plan)::withLimit)
                .orElse(estimator(plan).withoutLimit())
                .estimate(maxima.record());
        Result.Builder result = answers(posterior, maxima.describe(posterior.toResult()), plan);
        TrendCheck.of(maxima.record(), floor).ifPresent(result::notice);
        if (plan.choices().isOn(Choice.DETAILS)) {
            addDiagnostics(result, posterior, subject.series(), true, plan);
        }
        return result.build();
    }

    private static Result ofPeaks(Subject subject, Plan plan, int window) {
        Series series = subject.series();
        RecommendedLevels estimator = estimator(plan).withWindow(window);
        TailPosterior posterior = floorOfPeaks(subject, plan)
                .map(estimator::withLimit)
                .orElse(estimator)
                .estimate(series);
        Result.Builder result = answers(posterior, posterior.toResult(), plan);
        AnnualCycle.of(series).map(AnnualCycle::toResult).ifPresent(result::include);
        annualMaxima(series)
                .flatMap(maxima -> TrendCheck.of(BoundedSeries.of(maxima), Optional.empty()))
                .ifPresent(result::notice);
        if (plan.choices().isOn(Choice.DETAILS)) {
            addDiagnostics(result, posterior, series, false, plan);
        }
        return result.build();
    }

    private static Result.Builder answers(TailPosterior posterior, Result parameters, Plan plan) {
        return FitQuestions.withDesignLife(FitQuestions.answer(posterior, parameters, plan), posterior, plan)
                .toBuilder();
    }

    /** Adds the test and the plots of the likelihood fit. Its rejection at one of several thresholds is no warning. */
    private static void addDiagnostics(
            Result.Builder result, TailPosterior posterior, Series series, boolean annual, Plan plan) {
        if (!annual && plan.wants(DetailKeys.THRESHOLDS) && series.size() >= Defaults.FEWEST_VALUES) {
            result.put(
                    DetailKeys.THRESHOLDS,
                    ThresholdScan.of(series, plan.settings().confidence()));
        }
        try {
            TailFit fit = posterior.likelihoodFit();
            Result test = fit.goodnessOfFit();
            result.value("logLikelihood", fit.logLikelihood())
                    .value("aic", fit.aic())
                    .include(fit.diagnostics());
            test.values().forEach(result::value);
            result.notices(annual || plan.hasThreshold() ? test.notices() : List.of());
        } catch (AnalysisException e) {
            result.notice(Notice.of(
                    "no-diagnostics",
                    "%s So the law could not be tested, and the levels lean on the prior.",
                    e.notice().statement()));
        }
    }

    /** Returns the levels of the GEV of annual maxima, as a check on those from the peaks, if the record is long enough. */
    public static Optional<Outcome> fromAnnualMaxima(Subject subject, Plan plan) {
        return years(subject.series())
                .filter(blocks -> !needsYears(subject, plan))
                .map(blocks -> Task.of(
                                GevRecipe.MODEL,
                                unused -> {
                                    GevFitter fitter = GevRecipe.fitter(plan);
                                    GevFit fit = Floors.of(subject, BoundedSeries.of(blocks.toSeries()), plan, true)
                                            .map(fitter::withLimit)
                                            .orElse(fitter)
                                            .fit(blocks);
                                    return fit.returnLevels(FitQuestions.periods(plan)).toBuilder()
                                            .notices(fit.notices())
                                            .build();
                                },
                                Task.NO_FINDINGS)
                        .run(subject, Progress.unwatched()));
    }

    private static Optional<Series> annualMaxima(Series series) {
        return years(series).map(blocks -> Series.of(blocks.maxima()));
    }

    private static Optional<Blocks> years(Series series) {
        return series.isDated() && series.observedYears().orElse(0) >= FEWEST_YEARS
                ? Optional.of(Blocking.ofMonths(12).cut(series))
                : Optional.empty();
    }
}

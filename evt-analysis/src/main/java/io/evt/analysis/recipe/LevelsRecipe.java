package io.evt.analysis.recipe;

import io.evt.analysis.choice.Choice;
import io.evt.analysis.choice.Defaults;
import io.evt.analysis.choice.Plan;
import io.evt.analysis.finding.TailFindings;
import io.evt.analysis.task.Progress;
import io.evt.analysis.task.Task;
import io.evt.core.outcome.Outcome;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Columns;
import io.evt.core.result.DetailKeys;
import io.evt.core.result.Keys;
import io.evt.core.result.Notice;
import io.evt.core.result.Result;
import io.evt.core.series.Blocking;
import io.evt.core.series.Blocks;
import io.evt.core.series.Series;
import io.evt.core.subject.Subject;
import io.evt.estimators.explore.AnnualCycle;
import io.evt.estimators.fit.GevFit;
import io.evt.estimators.fit.TailFit;
import io.evt.estimators.posterior.RecommendedLevels;
import io.evt.estimators.posterior.TailPosterior;
import io.evt.estimators.threshold.ThresholdScan;
import io.evt.spi.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The recommended return levels of a record, with the checks of what they assume. */
public final class LevelsRecipe implements TaskRecipe {
    /** The shortest record whose annual maxima are worth a fit or a test of their own. */
    private static final int FEWEST_YEARS = 20;

    private static final double USUAL_LIFE = 50;

    private static final Notice OF_MARKET = Notice.of(
            "levels-of-a-market",
            "These levels take the losses of the record as typical of all time. They say nothing of the risk today, which a forecast gives.");

    @Override
    public List<Task> tasks(Plan plan) {
        return List.of(task("auto", plan));
    }

    /** Returns the task under the name of the law that it fits, by which programs find it in a report. */
    public static Task namedByLaw(Subject subject, Plan plan) {
        return task(isAnnual(subject, plan) ? GevRecipe.MODEL : GpdRecipe.MODEL, plan);
    }

    private static Task task(String name, Plan plan) {
        return Task.of(name, subject -> levels(subject, plan), TailFindings::ofFit);
    }

    private static RecommendedLevels estimator(Plan plan) {
        Settings settings = plan.settings();
        RecommendedLevels estimator = RecommendedLevels.withDefaults().withConfidence(settings.confidence());
        return settings.threshold().map(estimator::withThreshold).orElse(estimator);
    }

    /** Returns whether each value is taken as its year's extreme. */
    public static boolean isAnnual(Subject subject, Plan plan) {
        return !subject.orientation().isFinancial() && estimator(plan).takesAsAnnual(subject.series());
    }

    private static Result levels(Subject subject, Plan plan) {
        Series series = subject.series();
        RecommendedLevels estimator = estimator(plan);
        TailPosterior posterior = estimator.estimate(series);
        Result.Builder result = FitQuestions.answer(posterior, posterior.toResult(), plan).toBuilder();
        addDesignLife(result, posterior, plan);
        if (estimator.takesAsAnnual(series)) {
            TrendCheck.of(series).ifPresent(result::notice);
        } else {
            AnnualCycle.of(series).map(AnnualCycle::toResult).ifPresent(result::include);
            annualMaxima(series).flatMap(TrendCheck::of).ifPresent(result::notice);
        }
        if (plan.choices().isOn(Choice.DETAILS)) {
            addDiagnostics(result, posterior, series, estimator.takesAsAnnual(series), plan);
        }
        return result.notices(subject.orientation().isFinancial() ? List.of(OF_MARKET) : List.of())
                .build();
    }

    /** Adds the chances of the values that have a period; or, if only a life was given, those of the design levels. */
    private static void addDesignLife(Result.Builder result, TailPosterior posterior, Plan plan) {
        Result answers = result.build();
        answers.find(Keys.RETURN_PERIODS)
                .map(periods -> periods.numbers(Columns.VALUE))
                .or(() -> answers.find(Keys.RETURN_LEVELS)
                        .filter(levels -> plan.choices().has(Choice.LIFE)
                                && !plan.choices().has(Choice.VALUES))
                        .map(levels -> Arrays.stream(levels.numbers(Columns.DESIGN))
                                .filter(Double::isFinite)
                                .toArray()))
                .ifPresent(values ->
                        result.include(posterior.designLife(plan.choices().or(Choice.LIFE, USUAL_LIFE), values)));
    }

    /** Adds the test and the plots of the likelihood fit. Its rejection at one of several thresholds is no warning. */
    private static void addDiagnostics(
            Result.Builder result, TailPosterior posterior, Series series, boolean annual, Plan plan) {
        if (!annual && series.size() >= Defaults.FEWEST_VALUES) {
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
                .map(blocks -> Task.of(
                                GevRecipe.MODEL,
                                unused -> {
                                    GevFit fit = GevRecipe.fitter(plan).fit(blocks);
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

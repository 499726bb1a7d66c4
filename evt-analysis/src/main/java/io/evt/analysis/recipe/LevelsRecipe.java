package io.evt.analysis.recipe;

import io.evt.analysis.choice.Choice;
import io.evt.analysis.choice.Plan;
import io.evt.analysis.finding.TailFindings;
import io.evt.analysis.task.Progress;
import io.evt.analysis.task.Task;
import io.evt.analysis.wording.Wording;
import io.evt.core.diagnosis.Codes;
import io.evt.core.outcome.Outcome;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Control;
import io.evt.core.result.Keys;
import io.evt.core.result.Notice;
import io.evt.core.result.Result;
import io.evt.core.series.Blocking;
import io.evt.core.series.Blocks;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.core.subject.Subject;
import io.evt.estimators.fit.GevFit;
import io.evt.estimators.fit.GevFitter;
import io.evt.estimators.fit.GpdFitter;
import io.evt.estimators.theta.Clusters;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The return levels of a record with every choice made: by the GEV if it holds annual extremes, and otherwise by the GPD, with
 * its threshold raised until the law fits and its peaks declustered if they plainly cluster.
 */
public final class LevelsRecipe implements Recipe {
    /** The shortest record whose annual maxima are worth a fit or a test of their own. */
    private static final int FEWEST_YEARS = 20;

    private static final int FEWEST_WHEN_RAISED = 80;

    @Override
    public List<String> methods(Plan plan) {
        return List.of(GpdRecipe.MODEL);
    }

    @Override
    public List<Outcome> run(Plan plan, Subject subject, Progress progress) {
        Task task = isAnnual(subject, plan)
                ? Task.of(GevRecipe.MODEL, annual -> ofAnnualExtremes(annual, plan), TailFindings::ofFit)
                : Task.of(GpdRecipe.MODEL, record -> ofPeaks(record, plan), TailFindings::ofFit);
        return List.of(task.run(subject, progress));
    }

    /** Returns whether there is one value a year and no threshold, so that each is taken as that year's extreme. */
    public static boolean isAnnual(Subject subject, Plan plan) {
        Series series = subject.series();
        if (subject.orientation().isFinancial()
                || plan.hasThreshold()
                || series.size() >= 1.25 * series.observedYears().orElse(0)) {
            return false;
        }
        // A list of storms may average one a year too, but has years with three. Two can be the ends of two water
        // years.
        return !series.isDated()
                || IntStream.range(2, series.size())
                        .allMatch(i -> series.time(i - 2).plusMonths(11).isBefore(series.time(i)));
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

    private static Optional<Blocks> years(Series series) {
        return series.isDated() && series.observedYears().orElse(0) >= FEWEST_YEARS
                ? Optional.of(Blocking.ofMonths(12).cut(series))
                : Optional.empty();
    }

    private static Result ofAnnualExtremes(Subject subject, Plan plan) {
        Result.Builder result;
        try {
            result = GevRecipe.fit(GevFitter.Estimation.LIKELIHOOD, subject, plan).toBuilder();
        } catch (AnalysisException e) {
            result = GevRecipe.fit(GevFitter.Estimation.L_MOMENTS, subject, plan).toBuilder()
                    .notice(Notice.of(
                                    "fitted-by-moments",
                                    "%s So the law is fitted by L-moments.",
                                    e.notice().statement())
                            .fact("cause", e.code()));
        }
        TrendCheck.of(subject.series()).ifPresent(result::notice);
        return result.build();
    }

    /** The automatic threshold leans low, so it is raised for as long as the fit is rejected and enough peaks remain. */
    private static Result ofPeaks(Subject subject, Plan plan) {
        Series series = subject.series();
        Result fit = fit(Peaks.of(series, plan), subject, plan);
        double first = fit.get(Keys.THRESHOLD).value();
        while (!plan.hasThreshold()
                && isRejected(fit)
                && fit.get(Keys.EXCEEDANCES).value() >= 2 * FEWEST_WHEN_RAISED) {
            double higher = Threshold.belowLargest(
                            (int) fit.get(Keys.EXCEEDANCES).value() / 2)
                    .level(series);
            try {
                fit = fit(Peaks.over(Threshold.at(higher), series, plan), subject, plan);
            } catch (AnalysisException e) {
                break; // the rejected fit, which says that it is, is still better than none
            }
        }
        Result.Builder result = fit.toBuilder();
        double last = fit.get(Keys.THRESHOLD).value();
        if (last > first) {
            result.put(Keys.THRESHOLD_RULE, "automatic, moved").notice(moved(subject, first, last));
        }
        years(series)
                .flatMap(blocks -> TrendCheck.of(Series.of(blocks.maxima())))
                .ifPresent(result::notice);
        return result.build();
    }

    private static Result fit(Peaks all, Subject subject, Plan plan) {
        boolean clustered = Clusters.notice(all.values()).isPresent();
        return GpdRecipe.fit(
                GpdFitter.Estimation.LIKELIHOOD,
                clustered ? all.declustered(plan) : all,
                subject,
                plan.with(Choice.DECLUSTERING, clustered));
    }

    private static boolean isRejected(Result fit) {
        return fit.notices().stream().anyMatch(notice -> notice.code().equals(Codes.POOR_FIT));
    }

    private static Notice moved(Subject subject, double first, double last) {
        double from = subject.orientation().convert(first);
        double to = subject.orientation().convert(last);
        Wording wording = new Wording(subject);
        return Notice.of(
                        "threshold-moved",
                        "The law did not fit at the automatic threshold of %s, so that was moved to %s. The return levels depend on this choice.",
                        wording.amount(from),
                        wording.amount(to))
                .fact("automaticThreshold", from)
                .fact("threshold", to)
                .remedy("see whether the shape is stable beyond it, and try others", Control.THRESHOLD);
    }
}

package io.evt.analysis;

import io.evt.analysis.choice.Choice;
import io.evt.analysis.choice.Defaults;
import io.evt.analysis.choice.Plan;
import io.evt.analysis.finding.TailFindings;
import io.evt.analysis.recipe.BacktestRecipe;
import io.evt.analysis.recipe.ConditionalRecipe;
import io.evt.analysis.recipe.EpisodeRecipe;
import io.evt.analysis.recipe.EstimateRecipe;
import io.evt.analysis.recipe.ExploreRecipe;
import io.evt.analysis.recipe.ForecastRecipe;
import io.evt.analysis.recipe.GpdRecipe;
import io.evt.analysis.recipe.JointRecipe;
import io.evt.analysis.recipe.LevelsRecipe;
import io.evt.analysis.recipe.PointProcessRecipes;
import io.evt.analysis.recipe.Recipe;
import io.evt.analysis.recipe.TaskRecipe;
import io.evt.analysis.task.Progress;
import io.evt.analysis.wording.Wording;
import io.evt.core.outcome.Analysis;
import io.evt.core.outcome.Input;
import io.evt.core.outcome.Outcome;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Control;
import io.evt.core.result.Notice;
import io.evt.core.result.SettingException;
import io.evt.core.series.Exceedances;
import io.evt.core.subject.Panel;
import io.evt.core.subject.Subject;
import io.evt.estimators.theta.Clusters;
import io.evt.spi.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Decides which sections suit a series, and fills each from the recipe that answers the same question alone. */
final class ReportRecipe implements Recipe {
    static final String NAME = "report";

    private static final String LEFT_OUT = "left-out";
    private static final int FEWEST_YEARS = 10;
    private static final int FEWEST_DAYS = 100;
    private static final int PLOTTED_PAIRS = 6;

    /** The most forecasts of the default model, and of each model in the ranking. A backtest by itself has no limit. */
    private static final int MOST_DAYS = 5000;

    private static final int RANKED_DAYS = 1000;

    /** The most values on which the episodes are backtested. They hold thousands. */
    private static final int MOST_FOR_EPISODES = 100_000;

    @Override
    public List<String> methods(Plan plan) {
        return List.of(NAME);
    }

    @Override
    public List<Outcome> run(Plan plan, Subject subject, Progress progress) {
        return report(plan, subject, progress).summary().outcomes();
    }

    /** Returns a portfolio's risk if there are weights, then every pair, and then the stress scenarios. */
    @Override
    public List<Outcome> run(Plan plan, Panel panel, Progress progress) {
        if (plan.choices().has(Choice.THRESHOLD)) {
            throw new SettingException(
                    Notice.of(SettingException.CODE, "One level cannot be the threshold of several series.")
                            .remedy("give a quantile", Control.QUANTILE));
        }
        List<Function<Progress, List<Outcome>>> parts = new ArrayList<>();
        boolean held = plan.choices().has(Choice.WEIGHTS);
        if (held) {
            parts.add(part -> new ForecastRecipe().run(plan, panel, part));
        }
        if (!held || panel.members().size() > 1) {
            parts.add(part -> new JointRecipe().run(plan.with(Choice.DETAILS, true), panel, PLOTTED_PAIRS, part));
            // A pair is stressed from both sides. Of more series, the given one stands for the rest.
            List<String> givens = plan.choices()
                    .find(Choice.GIVEN)
                    .map(List::of)
                    .orElse(panel.names().subList(0, panel.members().size() == 2 ? 2 : 1));
            givens.forEach(given ->
                    parts.add(part -> new ConditionalRecipe().run(plan.with(Choice.GIVEN, given), panel, part)));
        }
        return progress.inParts(parts.size(), (i, part) -> parts.get(i).apply(part)).stream()
                .flatMap(List::stream)
                .toList();
    }

    Report report(Plan plan, Subject subject, Progress progress) {
        return report(plan, subject, progress, true, unused -> {});
    }

    Analysis firstScreen(Plan plan, Subject subject, Progress progress, Consumer<Outcome> ready) {
        return report(plan.with(Choice.WANTED_DETAILS, List.of()), subject, progress, false, ready)
                .summary();
    }

    private Report report(Plan asked, Subject subject, Progress progress, boolean whole, Consumer<Outcome> ready) {
        Plan plan = asked.with(Choice.DETAILS, true);
        boolean annual = LevelsRecipe.isAnnual(subject, plan);
        if (subject.series().size() < FEWEST_YEARS
                && subject.bounded()
                        .filter(all -> all.history().isEmpty() && all.unmeasured() > 0)
                        .isPresent()) {
            throw new AnalysisException(
                    "too-few-values",
                    "A report draws measured values, and there are only %{n}. The recommended levels, or a fit, can use the bounds alone.",
                    subject.series().size());
        }
        subject.series().require(annual ? FEWEST_YEARS : Defaults.FEWEST_VALUES, "A report");
        Exceedances exceedances = Exceedances.of(subject.series(), plan.episodeThreshold());
        Sections sections =
                new Sections(plan, subject, annual, Clusters.notice(exceedances).isPresent(), whole);

        Report.Part[] parts = Report.Part.values();
        List<Section> made = progress.inParts(parts.length, (i, part) -> {
            Section section = sections.make(parts[i], part);
            section.lead().ifPresent(ready);
            return section;
        });
        Map<Report.Part, Section> byPart =
                IntStream.range(0, parts.length).boxed().collect(Collectors.toMap(i -> parts[i], made::get));
        return new Report(
                subject, annual, annual || exceedances.count() < 2 ? null : Clusters.automatic(exceedances), byPart);
    }

    /**
     * Makes the sections of one report.
     *
     * @param whole whether they hold more than their leading outcomes
     */
    private record Sections(Plan plan, Subject subject, boolean annual, boolean plainlyClusters, boolean whole) {
        Section make(Report.Part part, Progress progress) {
            return switch (part) {
                case SERIES -> Section.of(null, List.of(), whole ? only(new ExploreRecipe(), plan, subject) : null);
                case TAIL -> tail(progress);
                case CLUSTERING -> clustering(progress);
                case FIT -> fit(progress);
                case RISK -> risk(progress);
                case EPISODES -> episodes();
                case BACKTEST -> backtest(progress);
            };
        }

        private boolean isFinancial() {
            return subject.orientation().isFinancial();
        }

        private static Outcome only(TaskRecipe recipe, Plan plan, Subject subject) {
            return recipe.run(plan, subject, Progress.unwatched()).get(0);
        }

        private static Section leftOut(String reason) {
            return Section.omitted(Notice.of(LEFT_OUT, reason));
        }

        private List<Outcome> byEveryEstimator(Target target, Progress progress) {
            return new EstimateRecipe(target).run(compared(target), subject, progress);
        }

        private Plan compared(Target target) {
            return whole ? plan.withAllMethods(target) : plan.with(Choice.DETAILS, false);
        }

        private Section tail(Progress progress) {
            if (annual) {
                return leftOut("Annual extremes are too few for a threshold, so their shape comes from the GEV fit.");
            }
            List<Outcome> outcomes = whole || isFinancial() ? byEveryEstimator(Target.TAIL_SHAPE, progress) : List.of();
            // Where return levels are given, the first screen has the shape on which they rest, and not a second one.
            return Section.of(isFinancial() ? outcomes.get(0) : null, outcomes, null);
        }

        private Section clustering(Progress progress) {
            if (annual) {
                return leftOut("With one value a year there are no clusters to measure.");
            }
            List<Outcome> outcomes = new ArrayList<>(byEveryEstimator(Target.EXTREMAL_INDEX, progress));
            Outcome first = outcomes.get(0);
            // The episodes say how large a cluster is, at their threshold. The index would imply a second size, at the
            // limit.
            if (!first.failed() && whyNoEpisodes().isEmpty()) {
                outcomes.set(
                        0,
                        Outcome.of(
                                first.series(),
                                first.method(),
                                Input.of(subject),
                                first.result(),
                                TailFindings.ofThetaAlone(first.result(), new Wording(subject))));
            }
            return Section.of(outcomes.get(0), outcomes, null);
        }

        private Section fit(Progress progress) {
            if (isFinancial()) {
                return Section.of(
                        null, List.of(), whole ? GpdRecipe.withoutLevels(plan).run(subject, progress) : null);
            }
            if (subject.series().observedYears().isEmpty()) {
                return Section.of(GpdRecipe.ofUnknownRate(plan).run(subject, progress), List.of(), null);
            }
            Outcome levels = LevelsRecipe.namedByLaw(subject, plan).run(subject, progress);
            return Section.of(
                    levels,
                    List.of(),
                    annual || !whole
                            ? null
                            : LevelsRecipe.fromAnnualMaxima(subject, plan).orElse(null));
        }

        private Section risk(Progress progress) {
            if (!isFinancial()) {
                return Section.omitted(Notice.of(LEFT_OUT, "Value at risk is for the losses of a position.")
                        .remedy("take the returns of prices", Control.PRICES)
                        .remedy("say that the values are returns", Control.RETURNS));
            }
            // Each model is fitted as in its backtest.
            Plan asTested =
                    compared(Target.VALUE_AT_RISK).withEpisodeThreshold().with(Choice.WINDOW, Defaults.WINDOW);
            List<Outcome> outcomes = new ForecastRecipe().run(asTested, subject, progress);
            return Section.of(outcomes.get(0), outcomes, whole ? only(PointProcessRecipes::acd, plan, subject) : null);
        }

        private Optional<String> whyNoEpisodes() {
            if (annual) {
                return Optional.of("Annual extremes form no episodes.");
            }
            if (subject.orientation().isMinima()) {
                return Optional.of("Sums of low values have no meaning as a cost.");
            }
            return isFinancial() || plainlyClusters
                    ? Optional.empty()
                    : Optional.of("The extremes do not plainly cluster, so an episode is a single value.");
        }

        private Section episodes() {
            return whyNoEpisodes()
                    .map(Sections::leftOut)
                    .orElseGet(() -> Section.of(
                            only(new EpisodeRecipe(), plan.with(Choice.BACKTESTED, MOST_FOR_EPISODES), subject),
                            List.of(),
                            null));
        }

        private Section backtest(Progress progress) {
            if (!isFinancial()) {
                return leftOut("There is no value at risk to backtest.");
            }
            if (subject.series().size() < Defaults.WINDOW + FEWEST_DAYS) {
                return Section.omitted(Notice.of(
                        LEFT_OUT, "A backtest needs at least %{minimum} returns.", Defaults.WINDOW + FEWEST_DAYS));
            }
            Subject tested = subject.last(Defaults.WINDOW + MOST_DAYS);
            List<Outcome> outcomes = whole
                    ? BacktestRecipe.withRanking(plan, tested, Defaults.WINDOW + RANKED_DAYS, progress)
                    : new BacktestRecipe().run(plan, tested, progress);
            return Section.of(outcomes.get(0), outcomes.subList(1, outcomes.size()), null);
        }
    }
}

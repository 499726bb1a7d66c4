package io.evt.analysis;

import io.evt.analysis.choice.Choice;
import io.evt.analysis.choice.Defaults;
import io.evt.analysis.choice.Plan;
import io.evt.analysis.recipe.ConditionalRecipe;
import io.evt.analysis.recipe.ForecastRecipe;
import io.evt.analysis.recipe.GpdRecipe;
import io.evt.analysis.recipe.JointRecipe;
import io.evt.analysis.recipe.Policies;
import io.evt.analysis.recipe.Recipe;
import io.evt.analysis.task.Progress;
import io.evt.core.outcome.Analysis;
import io.evt.core.outcome.Outcome;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Control;
import io.evt.core.result.Notice;
import io.evt.core.result.Result;
import io.evt.core.result.SettingException;
import io.evt.core.series.Exceedances;
import io.evt.core.series.Series;
import io.evt.core.subject.Panel;
import io.evt.core.subject.Subject;
import io.evt.estimators.theta.Clusters;
import io.evt.spi.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides which sections suit a series, and fills each from the recipe that answers the same question alone. */
final class ReportRecipe implements Recipe {
    static final String NAME = "report";

    private static final int FEWEST_YEARS = 10;
    private static final int PLOTTED_PAIRS = 6;

    @Override
    public List<String> methods(Plan plan) {
        new ReportMethods(plan).check();
        return List.of(NAME);
    }

    @Override
    public List<Outcome> run(Plan plan, Subject subject, Progress progress) {
        return report(plan, subject, progress).summary().outcomes();
    }

    /** Returns a portfolio's risk if there are weights, then every pair, and then the stress scenarios. */
    @Override
    public List<Outcome> run(Plan asked, Panel panel, Progress progress) {
        ReportMethods methods = new ReportMethods(asked);
        Plan plan = methods.plain();
        if (plan.choices().has(Choice.THRESHOLD)) {
            throw new SettingException(
                    Notice.of(SettingException.CODE, "One level cannot be the threshold of several series.")
                            .remedy("give a quantile", Control.QUANTILE));
        }
        List<Function<Progress, List<Outcome>>> parts = new ArrayList<>();
        boolean held = plan.choices().has(Choice.WEIGHTS);
        methods.check();
        if (!methods.isEmpty() && !(held && methods.beyond(Target.VALUE_AT_RISK).isEmpty())) {
            throw new SettingException(
                    "The only method that a report of several series takes is a model of their portfolio's VaR.");
        }
        if (held) {
            parts.add(part -> new ForecastRecipe().run(methods.leading(Target.VALUE_AT_RISK), panel, part));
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
        List<Outcome> outcomes = progress
                .inParts(parts.size(), (i, part) -> parts.get(i).apply(part))
                .stream()
                .flatMap(List::stream)
                .collect(Collectors.toCollection(ArrayList::new));
        Result.Builder first = outcomes.get(0).result().toBuilder();
        Stream.of(Choice.HISTORY, Choice.FLOOR)
                .forEach(choice ->
                        first.notices(plan.unused(choice, "a report of several series has no return levels of one")));
        outcomes.set(0, outcomes.get(0).withResult(first.build()));
        return outcomes;
    }

    Report report(Plan plan, Subject subject, Progress progress) {
        return report(plan, subject, progress, true, unused -> {});
    }

    Analysis firstScreen(Plan plan, Subject subject, Progress progress, Consumer<Outcome> ready) {
        return report(plan.with(Choice.WANTED_DETAILS, List.of()), subject, progress, false, ready)
                .summary();
    }

    private Report report(Plan asked, Subject subject, Progress progress, boolean whole, Consumer<Outcome> ready) {
        ReportMethods methods = new ReportMethods(asked.about(subject).with(Choice.DETAILS, true));
        methods.check();
        Plan plan = methods.plain();
        boolean annual = Policies.isAnnual(subject, plan);
        if (subject.series().size() < FEWEST_YEARS
                && subject.bounded()
                        .filter(all -> all.history().isEmpty() && all.unmeasured() > 0)
                        .isPresent()) {
            throw new AnalysisException(
                    "too-few-values",
                    "A report draws measured values, and there are only %{n}. The recommended levels, or a fit, can use the bounds alone.",
                    subject.series().size());
        }
        Series series = subject.series();
        if (series.size() >= FEWEST_YEARS
                && series.size() < Defaults.FEWEST_VALUES
                && series.observedYears().isEmpty()
                && !subject.orientation().isFinancial()) {
            throw GpdRecipe.likelyMaxima(series);
        }
        series.require(annual ? FEWEST_YEARS : Defaults.FEWEST_VALUES, "A report");
        Exceedances exceedances = Exceedances.of(subject.series(), Policies.ofEpisodes(subject.series(), plan));
        ReportSections sections = new ReportSections(
                methods, subject, annual, Clusters.notice(exceedances).isPresent(), whole);

        Report.Part[] parts = Report.Part.values();
        List<Section> made = progress.inParts(parts.length, (i, part) -> {
            Section section = sections.make(parts[i], part);
            section.lead().ifPresent(ready);
            return section;
        });
        Map<Report.Part, Section> byPart =
                IntStream.range(0, parts.length).boxed().collect(Collectors.toMap(i -> parts[i], made::get));
        return new Report(
                subject,
                annual,
                annual || exceedances.count() < 2 ? null : Policies.clusters(exceedances, plan),
                byPart);
    }
}

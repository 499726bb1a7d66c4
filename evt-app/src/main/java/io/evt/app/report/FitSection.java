package io.evt.app.report;

import io.evt.analysis.Report;
import io.evt.analysis.Section;
import io.evt.analysis.wording.Wording;
import io.evt.app.output.Grid;
import io.evt.core.result.Columns;
import io.evt.core.result.DetailKeys;
import io.evt.core.result.Keys;
import io.evt.core.result.Remedy;
import io.evt.core.result.Result;
import io.evt.core.result.Table;
import io.evt.core.subject.Subject;
import io.evt.estimators.description.Trend;
import java.util.function.Function;

/** The fitted law of the extremes, its return levels and its diagnostics. */
final class FitSection {
    private FitSection() {}

    static SectionView of(Report report, Function<Remedy, String> remedies) {
        Subject subject = report.subject();
        Section fits = report.fit();
        if (fits.lead().isEmpty()) {
            SectionView section = new SectionView("The fitted tail", fits, remedies);
            SectionView.usable(fits.supporting()).ifPresent(fit -> {
                section.say(aboutPeaks(fit, subject)
                        + " Return levels are left out, because the risk of a market keeps changing.");
                show(section, "GPD", fit, subject);
            });
            return section;
        }
        SectionView section = new SectionView("Return levels", fits, remedies);
        SectionView.usable(fits.lead()).ifPresent(fit -> {
            boolean ofYears = fit.find(Keys.THRESHOLD).isEmpty();
            String method = fits.lead().orElseThrow().method();
            if (!method.matches("gev|gpd")) {
                section.say("The levels come from the method " + method + ".");
                show(section, method, fit, subject);
                return;
            }
            section.say(
                    ofYears
                            ? (report.isAnnual()
                                            ? "Each value is taken as its year's extreme."
                                            : "The record is cut down to the extreme of each year.")
                                    + " The levels come from the posterior of the generalised extreme value law (GEV), and the charts that check it from its likelihood fit."
                            : fit.find(DetailKeys.THRESHOLD_WEIGHTS)
                                    .filter(weights -> weights.rows().size() > 1)
                                    .map(weights -> aboutAverage(weights, fit, subject))
                                    .orElse(aboutPeaks(fit, subject)));
            show(section, ofYears ? "GEV" : "GPD", fit, subject);
        });
        SectionView.usable(fits.supporting())
                .ifPresent(fit -> levels(section, "As a check: from annual extremes", fit, subject));
        return section;
    }

    private static String aboutAverage(Table weights, Result fit, Subject subject) {
        Wording wording = new Wording(subject);
        double[] thresholds = weights.numbers(Columns.THRESHOLD);
        return "A generalised Pareto law (GPD) is fitted to the peak of each event over %d thresholds, from %s to %s, and the posteriors are averaged by the evidence for each. The scale, the counts and the charts that check the fit are those at the middle one, %s."
                .formatted(
                        thresholds.length,
                        wording.amount(thresholds[thresholds.length - 1]),
                        wording.amount(thresholds[0]),
                        wording.amount(fit.get(Keys.THRESHOLD).value()));
    }

    private static String aboutPeaks(Result fit, Subject subject) {
        Wording wording = new Wording(subject);
        return "A generalised Pareto law (GPD) is fitted to %s %s %s."
                .formatted(
                        fit.find(Keys.RUN).isPresent() ? "the peak of each cluster" : "the " + wording.nouns(),
                        wording.beyond(),
                        wording.amount(fit.get(Keys.THRESHOLD).value()));
    }

    private static void show(SectionView section, String law, Result fit, Subject subject) {
        levels(section, "Return levels", fit, subject);
        fit.find(Trend.CURRENT_LEVELS).ifPresent(current -> {
            // A trend that matters gives the section's first chart, and so that of the first screen.
            SectionView trend = TrendView.material(fit).isPresent()
                    ? section
                    : section.fold("The levels under a trend, which differ little");
            trend.table(TrendView.caption(fit), AmountTables.of(current, subject, Columns.VALUE, Columns.DESIGN));
            TrendView.addChart(trend, fit, subject);
        });
        SectionView details = section.fold("The parameters, and more checks of the fit");
        if (!fit.values().isEmpty()) {
            details.table("The " + law + " fit", Grid.ofValues(fit));
        }
        new Diagnostics(fit, Trace.scale(subject)).addTo(section, details);
    }

    private static void levels(SectionView section, String caption, Result fit, Subject subject) {
        fit.find(Keys.RETURN_LEVELS)
                .ifPresent(table ->
                        section.table(caption, AmountTables.of(table, subject, Columns.VALUE, Columns.DESIGN)));
    }
}

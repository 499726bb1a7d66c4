package io.evt.app.report;

import io.evt.analysis.Report;
import io.evt.analysis.Section;
import io.evt.analysis.wording.Wording;
import io.evt.app.output.Grid;
import io.evt.core.result.Columns;
import io.evt.core.result.Keys;
import io.evt.core.result.Remedy;
import io.evt.core.result.Result;
import io.evt.core.subject.Subject;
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
        SectionView section = new SectionView("The fitted tail and its return levels", fits, remedies);
        SectionView.usable(fits.lead()).ifPresent(fit -> {
            section.say(
                    report.isAnnual()
                            ? "Each value is taken as its year's extreme, and fitted by the generalised extreme value law (GEV)."
                            : aboutPeaks(fit, subject));
            show(section, report.isAnnual() ? "GEV" : "GPD", fit, subject);
        });
        SectionView.usable(fits.supporting())
                .ifPresent(fit -> levels(section, "As a check: from annual extremes", fit, subject));
        return section;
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
        section.table("The " + law + " fit", Grid.ofValues(fit));
        levels(section, "Return levels", fit, subject);
        new Diagnostics(law, fit, Trace.scale(subject)).addTo(section);
    }

    private static void levels(SectionView section, String caption, Result fit, Subject subject) {
        fit.find(Keys.RETURN_LEVELS)
                .ifPresent(table -> section.table(caption, AmountTables.of(table, subject, Columns.VALUE)));
    }
}

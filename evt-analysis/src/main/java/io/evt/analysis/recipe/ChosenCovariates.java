package io.evt.analysis.recipe;

import io.evt.analysis.choice.Choice;
import io.evt.analysis.choice.Choices;
import io.evt.core.series.Series;
import io.evt.core.subject.Subject;
import io.evt.estimators.fit.Covariates;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The trends and columns on which a request makes the parameters depend. */
final class ChosenCovariates {
    private static final String TIME = "time";
    private static final String YEAR = "year";

    private ChosenCovariates() {}

    /** Returns the covariates, after a summary such as block means has been applied to each. */
    static Covariates of(Choices choices, Subject subject, UnaryOperator<double[]> summary) {
        List<String> ofLocation = choices.or(Choice.LOCATION_COVARIATES, List.of());
        List<String> ofScale = choices.or(Choice.SCALE_COVARIATES, List.of());
        Covariates covariates = Covariates.none();
        if (choices.isOn(Choice.LOCATION_TREND)) {
            covariates =
                    covariates.withLocation(TIME, summary.apply(subject.series().elapsed()));
        }
        for (String name : ofLocation) {
            covariates = covariates.withLocation(name, summary.apply(subject.extra(name)));
        }
        if (choices.isOn(Choice.SCALE_TREND)) {
            covariates =
                    covariates.withLogScale(TIME, summary.apply(subject.series().elapsed()));
        }
        for (String name : ofScale) {
            covariates = covariates.withLogScale(name, summary.apply(subject.extra(name)));
        }
        boolean yearIsTime = (choices.isOn(Choice.LOCATION_TREND) || choices.isOn(Choice.SCALE_TREND))
                && !ofLocation.contains(YEAR)
                && !ofScale.contains(YEAR);
        for (Map.Entry<String, Double> value :
                choices.or(Choice.REFERENCE, Map.of()).entrySet()) {
            covariates = yearIsTime && value.getKey().equals(YEAR)
                    ? covariates.at(TIME, value.getValue() - firstYear(subject.series()))
                    : covariates.at(value.getKey(), value.getValue());
        }
        return covariates;
    }

    /** Returns the time of the first value as a year with its fraction. */
    private static double firstYear(Series series) {
        LocalDate first = series.time(0).toLocalDate();
        return first.getYear() + (first.getDayOfYear() - 1.0) / first.lengthOfYear();
    }
}

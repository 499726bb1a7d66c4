package io.evt.analysis.recipe;

import io.evt.analysis.choice.Choice;
import io.evt.analysis.choice.Choices;
import io.evt.core.series.Blocks;
import io.evt.core.series.OrderStatistics;
import io.evt.core.series.Series;
import io.evt.core.subject.Subject;
import io.evt.estimators.fit.Covariates;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.stat.StatUtils;

/** The trends and columns on which a request makes the parameters depend. */
final class ChosenCovariates {
    private static final String TIME = "time";
    private static final String YEAR = "year";

    private ChosenCovariates() {}

    /** Returns the covariates of each value, or of each block as the means of its values. */
    static Covariates of(Choices choices, Subject subject, Optional<Blocks> blocks) {
        UnaryOperator<double[]> summary =
                column -> blocks.map(cut -> cut.means(column)).orElse(column);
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
                    ? covariates.at(TIME, elapsed(value.getValue(), subject.series(), blocks))
                    : covariates.at(value.getKey(), value.getValue());
        }
        return covariates;
    }

    /** Returns the time from the first value to a year. A whole year names its block, whose time is that of its middle. */
    private static double elapsed(double year, Series series, Optional<Blocks> blocks) {
        LocalDateTime first = series.time(0);
        double day = first.getDayOfYear() - 1 + first.toLocalTime().toSecondOfDay() / 86_400.0;
        double origin = first.getYear() + day / first.toLocalDate().lengthOfYear();
        if (blocks.isEmpty() || blocks.get().complete().isEmpty() || year != Math.rint(year)) {
            return year - origin;
        }
        List<Blocks.Block> complete = blocks.get().complete();
        double[] middles = blocks.get().means(series.elapsed());
        Arrays.setAll(
                middles, i -> middles[i] - series.time(complete.get(i).from()).getYear());
        // Blocks that are shorter than a year share its name, and so their mean is taken.
        boolean annual = blocks.get().perYear().orElse(0) == 1;
        return year + (annual ? OrderStatistics.quantile(middles, 0.5) : StatUtils.mean(middles));
    }
}

package io.evt.app.command;

import io.evt.app.input.Subject;
import io.evt.core.series.Series;
import io.evt.estimators.fit.Covariates;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The variables on which the parameters depend. */
final class CovariateOptions {
    private static final String TIME = "time";
    private static final String YEAR = "year";

    enum Trend {
        LOCATION,
        SCALE
    }

    @Option(
            names = "--trend",
            split = ",",
            paramLabel = "location|scale",
            order = 15,
            description = "A linear trend in 'time': years, or else values, since the first value.")
    List<Trend> trends = new ArrayList<>();

    @Option(
            names = "--location",
            split = ",",
            paramLabel = "C",
            order = 16,
            description = "Columns on which the location depends linearly.")
    List<String> location = new ArrayList<>();

    @Option(
            names = "--scale",
            split = ",",
            paramLabel = "C",
            order = 17,
            description = "Columns on which the log-scale depends linearly.")
    List<String> scale = new ArrayList<>();

    @Option(
            names = "--at",
            paramLabel = "C=VALUE",
            order = 18,
            description = "A covariate's value for the return levels (default: its last); for a trend, also year=2050.")
    Map<String, Double> at = new LinkedHashMap<>();

    List<String> columns() {
        return Stream.concat(location.stream(), scale.stream()).distinct().toList();
    }

    /** Returns the covariates, after a summary such as block means has been applied to each. */
    Covariates covariates(Subject subject, UnaryOperator<double[]> summary) {
        Covariates covariates = Covariates.none();
        if (trends.contains(Trend.LOCATION)) {
            covariates =
                    covariates.withLocation(TIME, summary.apply(subject.series().elapsed()));
        }
        for (String name : location) {
            covariates = covariates.withLocation(name, summary.apply(subject.extra(name)));
        }
        if (trends.contains(Trend.SCALE)) {
            covariates =
                    covariates.withLogScale(TIME, summary.apply(subject.series().elapsed()));
        }
        for (String name : scale) {
            covariates = covariates.withLogScale(name, summary.apply(subject.extra(name)));
        }
        for (Map.Entry<String, Double> value : at.entrySet()) {
            boolean calendar = value.getKey().equals(YEAR)
                    && !trends.isEmpty()
                    && !columns().contains(YEAR);
            covariates = calendar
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

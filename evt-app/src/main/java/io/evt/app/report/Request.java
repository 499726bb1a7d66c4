package io.evt.app.report;

import io.evt.app.analysis.Defaults;
import io.evt.app.analysis.Outcome;
import io.evt.app.analysis.Task;
import io.evt.app.input.Subject;
import io.evt.core.resampling.Parallel;
import io.evt.core.series.Exceedances;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.estimators.theta.Clusters;
import io.evt.spi.Catalog;
import io.evt.spi.Settings;
import io.evt.spi.Target;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What a report analyses, and with what. */
public record Request(Subject subject, Catalog catalog, Settings settings, double[] levels, double[] periods) {

    /** Returns whether there is one value a year and no threshold, so that each is taken as that year's extreme. */
    boolean isAnnual() {
        Series series = subject.series();
        if (isFinancial()
                || settings.threshold().isPresent()
                || series.size() >= 1.25 * series.observedYears().orElse(0)) {
            return false;
        }
        // A list of storms may average one a year too, but has years with three. Two can be the ends of two water
        // years.
        return !series.isDated()
                || IntStream.range(2, series.size())
                        .allMatch(i -> series.time(i - 2).plusMonths(11).isBefore(series.time(i)));
    }

    boolean isFinancial() {
        return subject.orientation().isFinancial();
    }

    /** Returns the threshold of the clusters, the episodes and the forecasts. */
    Threshold episodeThreshold() {
        return Defaults.threshold(settings);
    }

    /** Returns whether the values over that threshold plainly cluster. */
    boolean plainlyClusters() {
        return Clusters.caution(Exceedances.of(subject.series(), episodeThreshold()))
                .isPresent();
    }

    /** Returns the methods of a target, the default one first. */
    List<Catalog.Entry> methods(Target target) {
        String first = Defaults.method(target, subject.orientation());
        return catalog.entries(target).stream()
                .sorted(Comparator.comparing(entry -> !entry.method().id().equals(first)))
                .toList();
    }

    /** Runs every method of a target on the last values of the series. */
    List<Outcome> runAll(Target target, int last, Function<Catalog.Entry, Task> task) {
        List<Catalog.Entry> entries = methods(target);
        return Parallel.map(entries.size(), i -> task.apply(entries.get(i)).run(subject.last(last)));
    }

    List<Outcome> estimateAll(Target target) {
        return runAll(target, Integer.MAX_VALUE, entry -> Task.estimate(entry, settings));
    }
}

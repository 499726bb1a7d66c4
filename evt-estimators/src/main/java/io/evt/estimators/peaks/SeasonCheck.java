package io.evt.estimators.peaks;

import io.evt.core.result.Control;
import io.evt.core.result.Notice;
import io.evt.core.series.Series;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds a record that covers only one season of each year, whose rate per year of observed time is not one per year. */
final class SeasonCheck {
    private static final double DAYS_A_YEAR = 365.25;

    private SeasonCheck() {}

    static Optional<Notice> of(Series series) {
        if (!series.isDated()) {
            return Optional.empty();
        }
        double span =
                Duration.between(series.time(0), series.time(series.size() - 1)).toDays() / DAYS_A_YEAR;
        double observed = series.observedYears().orElse(span);
        if (span < 1 || observed > 0.9 * span) {
            return Optional.empty();
        }
        long months = IntStream.range(0, series.size())
                .map(i -> series.time(i).getMonthValue())
                .distinct()
                .count();
        if (months == 12) {
            return Optional.empty();
        }
        return Optional.of(Notice.of(
                        "seasonal-record",
                        "The record covers only %{months} months of the year, and its %{years} years count as %{observedYears} of observed time, so these levels take that season to last all year and are too extreme.",
                        months,
                        Math.ceil(span),
                        Math.rint(10 * observed) / 10)
                .remedy(
                        "for the levels of one season a year, state the values a year",
                        Control.PER_YEAR,
                        Math.rint(10 * series.size() / Math.ceil(span)) / 10));
    }
}

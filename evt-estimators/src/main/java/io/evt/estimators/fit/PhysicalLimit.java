package io.evt.estimators.fit;

import io.evt.core.result.Require;
import io.evt.core.series.BoundedSeries;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A level that no value can pass, such as a flow of 0. Values on it are a mass of their own, whose error the intervals count.
 *
 * @param level in the sign of the series that is fitted
 * @param ceiling whether it bounds the extremes themselves, as for negated low flows; otherwise it bounds the mild end, as for
 *     floods with dry years
 * @since 0.2.0
 */
public record PhysicalLimit(double level, boolean ceiling) {
    /** Checks the level. */
    public PhysicalLimit {
        Require.finite("floor", level);
    }

    /** Returns the limit of a record whose measured values reach 0 and never pass it. */
    public static Optional<PhysicalLimit> shownBy(BoundedSeries record) {
        DoubleSummaryStatistics measured = IntStream.range(0, record.size())
                .filter(record::isMeasured)
                .mapToDouble(record::lower)
                .summaryStatistics();
        return measured.getMin() == 0 || measured.getMax() == 0
                ? Optional.of(new PhysicalLimit(0, measured.getMin() < 0))
                : Optional.empty();
    }
}

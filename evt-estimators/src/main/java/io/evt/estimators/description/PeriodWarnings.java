package io.evt.estimators.description;

import io.evt.core.result.AnalysisException;
import io.evt.core.result.Control;
import io.evt.core.result.Notice;
import java.util.Arrays;
import java.util.Optional;

/** What must be said of the return periods that were asked for, however the levels were estimated. */
public final class PeriodWarnings {
    /** A period of more than this many records draws a warning. */
    private static final double FAR = 5;

    private PeriodWarnings() {}

    public static Notice tooShort(double period) {
        return Notice.of(
                "period-too-short",
                "The period %{period} is no longer than the time between two of the fitted extremes, so it has no return level. Ask for a longer one.",
                period);
    }

    public static Optional<Notice> farOut(double[] periods, double recordLength, String unit) {
        return Arrays.stream(periods).noneMatch(period -> period > FAR * recordLength)
                ? Optional.empty()
                : Optional.of(Notice.of(
                        "far-extrapolation",
                        "Periods beyond %{period} %{periodUnit} are over five times as long as the record. Before relying on their levels, check them against a longer record of a like series.",
                        Math.rint(FAR * recordLength),
                        unit));
    }

    public static AnalysisException belowThreshold(double value, double threshold) {
        return new AnalysisException(Notice.of(
                        "value-below-threshold",
                        "The value %{value} does not exceed the threshold %{threshold}, and the fit says nothing of such values.",
                        value,
                        threshold)
                .remedy("lower the threshold", Control.THRESHOLD));
    }

    public static AnalysisException notAnnual() {
        return new AnalysisException(
                "not-annual",
                "The recommended levels take bounds only for one extreme a year, with no threshold. For other records, fit the GPD.");
    }

    public static AnalysisException unknownRate() {
        return new AnalysisException(Notice.of(
                        "unknown-rate",
                        "The series has no dates, so the number of peaks in a year is unknown and there are no return levels.")
                .remedy("if the values are annual maxima, say so", Control.PER_YEAR, 1)
                .remedy("state how many values a year it has", Control.PER_YEAR));
    }
}

package io.evt.core.series;

import io.evt.core.diagnosis.Brief;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Require;
import io.evt.core.result.SettingException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * An immutable record of finite values in time order. Large values are the extremes; {@link #negate} turns to the
 * lower tail.
 *
 * <p>Missing values are not among the values. They leave <em>holes</em>, which cut the record into unbroken
 * {@linkplain #segments segments}. In a dated series the calendar decides what is a hole: an absent day of a daily
 * record is one, but a weekend or holiday of a market is not.
 */
public final class Series {
    private static final int MIN_VALUES_FOR_YEARS = 2;

    private final double[] values;
    private final long @Nullable [] times;
    private final Cadence cadence;
    private final List<Segment> segments;
    private final int missing;
    private final double valuesPerYear;

    /**
     * A stretch of the record with no hole in it.
     *
     * @param from the index of its first value
     * @param to the index after its last value
     * @param position the number of steps, observed or missing, from the start of the record to its first value
     */
    public record Segment(int from, int to, long position) {
        /** Returns the number of values. */
        public int length() {
            return to - from;
        }
    }

    private Series(
            double[] values,
            long @Nullable [] times,
            Cadence cadence,
            List<Segment> segments,
            int missing,
            double valuesPerYear) {
        this.values = values;
        this.times = times;
        this.cadence = cadence;
        this.segments = segments;
        this.missing = missing;
        this.valuesPerYear = valuesPerYear;
    }

    /** Returns the undated series of these values, in which NaN marks a missing one. */
    public static Series of(double... values) {
        double[] present = present(values);
        List<Segment> segments = new ArrayList<>();
        if (present.length == values.length && values.length > 0) {
            segments.add(new Segment(0, values.length, 0));
        } else {
            int count = 0;
            for (int i = 0; i < values.length; i++) {
                int start = i;
                while (i < values.length && !Double.isNaN(values[i])) {
                    i++;
                }
                if (i > start) {
                    segments.add(new Segment(count, count + i - start, start));
                    count += i - start;
                }
            }
        }
        return new Series(
                present, null, Cadence.EVENTS, List.copyOf(segments), values.length - present.length, Double.NaN);
    }

    /** Returns the series of these values on these days, in which NaN marks a missing value. */
    public static Series dated(List<LocalDate> dates, double[] values) {
        return timed(
                dates.stream()
                        .mapToLong(date -> date.toEpochDay() * Cadence.DAY)
                        .toArray(),
                values);
    }

    /**
     * Returns the series of these values at these times, in which NaN marks a missing value.
     *
     * @param epochSeconds local clock times as seconds since 1970-01-01T00:00, in order; they may repeat
     */
    public static Series timed(long[] epochSeconds, double[] values) {
        if (epochSeconds.length != values.length) {
            throw new SettingException("There are %d times for %d values.", epochSeconds.length, values.length);
        }
        double[] present = present(values);
        long[] times = new long[present.length];
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            if (i > 0 && epochSeconds[i] < epochSeconds[i - 1]) {
                throw new AnalysisException(
                        "unordered-times",
                        "Time %{position} is earlier than the one before it. Sort the series by time.",
                        i + 1);
            }
            if (!Double.isNaN(values[i])) {
                times[count++] = epochSeconds[i];
            }
        }
        Cadence cadence = Cadence.of(epochSeconds);
        return new Series(present, times, cadence, cadence.segments(times), values.length - count, Double.NaN);
    }

    private static double[] present(double[] values) {
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            if (Double.isFinite(values[i])) {
                count++;
            } else if (!Double.isNaN(values[i])) {
                throw new AnalysisException(
                        "infinite-value", "Value %{position} is infinite. Correct it, or mark it as missing.", i + 1);
            }
        }
        return count == values.length
                ? values.clone()
                : Arrays.stream(values).filter(Double::isFinite).toArray();
    }

    /** Returns the number of values, n, not counting missing ones. */
    public int size() {
        return values.length;
    }

    /** Returns one value. */
    public double get(int index) {
        return values[index];
    }

    /** Returns a copy of the values. */
    public double[] values() {
        return values.clone();
    }

    /** Returns the values themselves, for the routines of this package that only read them. */
    double[] sharedValues() {
        return values;
    }

    /** Returns how many values were marked as missing. A {@link #slice} counts the steps in its holes. */
    public int missing() {
        return missing;
    }

    /** Returns the unbroken stretches of the record, in order. */
    public List<Segment> segments() {
        return segments;
    }

    /** Returns whether the values have times. */
    public boolean isDated() {
        return times != null;
    }

    /** Returns the time of one value of a dated series. */
    public LocalDateTime time(int index) {
        return LocalDateTime.ofEpochSecond(epochSecond(index), 0, ZoneOffset.UTC);
    }

    /** Returns the name of one value in results: its ISO date or time, or else its number, counted from 1. */
    public String label(int index) {
        if (!isDated()) {
            return Integer.toString(index + 1);
        }
        LocalDateTime time = time(index);
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.toString();
    }

    /** Returns each value's time since the first: in calendar years if the series is dated, else in steps. */
    public double[] elapsed() {
        double[] elapsed = new double[size()];
        for (Segment segment : segments) {
            for (int i = segment.from(); i < segment.to(); i++) {
                elapsed[i] = isDated()
                        ? year(i) - year(0)
                        : (double) (segment.position() - segments.get(0).position() + i - segment.from());
            }
        }
        return elapsed;
    }

    private double year(int index) {
        LocalDateTime time = time(index);
        double day = time.getDayOfYear() - 1 + time.toLocalTime().toSecondOfDay() / (double) Cadence.DAY;
        return time.getYear() + day / time.toLocalDate().lengthOfYear();
    }

    long epochSecond(int index) {
        if (times == null) {
            throw new AnalysisException(
                    "no-dates", "The series has no dates. Add a column of dates, or work in counts of values.");
        }
        return times[index];
    }

    Cadence cadence() {
        return cadence;
    }

    /** Returns the observed time in years, holes left out; empty with neither dates nor {@link #withValuesPerYear}. */
    public OptionalDouble observedYears() {
        if (!Double.isNaN(valuesPerYear)) {
            return OptionalDouble.of(size() / valuesPerYear);
        }
        if (times == null || size() < MIN_VALUES_FOR_YEARS || times[0] == times[size() - 1]) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(cadence.years(times, segments));
    }

    /** Returns this series with a stated number of values a year, which overrides what its dates imply. */
    public Series withValuesPerYear(double count) {
        return new Series(values, times, cadence, segments, missing, Require.positive("values per year", count));
    }

    /** Returns the series with every sign changed, so that its lower tail becomes the upper one. */
    public Series negate() {
        double[] negated = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            negated[i] = 0 - values[i]; // unlike -x, this leaves no negative zero
        }
        return new Series(negated, times, cadence, segments, missing, valuesPerYear);
    }

    /** Returns the values from index {@code from} up to, but not including, {@code to}. */
    public Series slice(int from, int to) {
        Objects.checkFromToIndex(from, to, size());
        List<Segment> kept = new ArrayList<>();
        long origin = 0;
        long absent = 0;
        for (Segment segment : segments) {
            int start = Math.max(from, segment.from());
            int end = Math.min(to, segment.to());
            if (start < end) {
                long position = segment.position() + start - segment.from();
                origin = kept.isEmpty() ? position : origin;
                absent = position - origin - (start - from);
                kept.add(new Segment(start - from, end - from, position - origin));
            }
        }
        long[] keptTimes = times == null ? null : Arrays.copyOfRange(times, from, to);
        return new Series(
                Arrays.copyOfRange(values, from, to),
                keptTimes,
                cadence,
                List.copyOf(kept),
                (int) Math.min(missing, absent),
                valuesPerYear);
    }

    /** Returns the last {@code count} values, or all of them if there are fewer. */
    public Series last(int count) {
        return count >= size() ? this : slice(size() - count, size());
    }

    /**
     * Returns this series if it is long enough and not constant.
     *
     * @param analysis what needs the values, as the subject of a sentence
     * @throws AnalysisException otherwise
     */
    public Series require(int minimumSize, String analysis) {
        if (size() < minimumSize) {
            throw new AnalysisException(
                    "too-few-values",
                    "%s needs at least %{minimum} values, but the series has %{n}. Use a longer record.",
                    analysis,
                    minimumSize,
                    size());
        }
        for (double value : values) {
            if (value != values[0]) {
                return this;
            }
        }
        throw new AnalysisException(
                "constant-series",
                "The series is constant (all %{n} values are equal), so it has no extremes. Check that it is the right column.",
                size());
    }

    @Override
    public String toString() {
        if (size() == 0) {
            return Brief.of(this, "no values, %d missing", missing);
        }
        return Brief.of(
                this,
                "%d values from %s to %s, %d missing, %s",
                size(),
                StatUtils.min(values),
                StatUtils.max(values),
                missing,
                isDated() ? label(0) + " to " + label(size() - 1) : "no dates");
    }
}

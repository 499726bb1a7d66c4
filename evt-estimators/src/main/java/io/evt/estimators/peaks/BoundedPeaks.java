package io.evt.estimators.peaks;

import io.evt.core.law.Law;
import io.evt.core.numeric.Order;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Control;
import io.evt.core.result.Keys;
import io.evt.core.result.Notice;
import io.evt.core.result.Result;
import io.evt.core.result.SettingException;
import io.evt.core.series.BoundedSeries;
import io.evt.core.series.Exceedances;
import io.evt.estimators.model.BoundedSample;
import io.evt.estimators.model.Design;
import io.evt.estimators.model.ExcessSample;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The peaks of a record that are known to lie over a threshold.
 *
 * @param unseen the ratio of all that did to these, since a claim that was cut off under the threshold may have passed it
 */
public record BoundedPeaks(BoundedSeries record, Exceedances peaks, double unseen) {
    /** Beyond this share of hidden peaks, the rate leans too much on the fitted tail. */
    private static final double MUCH_HIDDEN = 0.2;

    /** Takes exceedances of the record's stand-ins. */
    public static BoundedPeaks of(BoundedSeries record, Exceedances found) {
        if (found.series().size() != record.size()) {
            throw new SettingException("The peaks must be those of the record's stand-ins.");
        }
        double threshold = found.threshold();
        int[] straddling = IntStream.range(0, record.size())
                .filter(i -> record.lower(i) < threshold && threshold < record.upper(i))
                .toArray();
        Arrays.stream(straddling)
                .filter(i -> Double.isFinite(record.upper(i)))
                .findFirst()
                .ifPresent(i -> {
                    throw new AnalysisException(Notice.of(
                                    "bounds-across-threshold",
                                    "The threshold %{threshold} lies between the bounds %{lower} and %{upper} (%{where}), so it is not known whether that value passed it.",
                                    threshold,
                                    record.lower(i),
                                    record.upper(i),
                                    record.standIns().label(i))
                            .remedy("choose one that no bounds straddle", Control.THRESHOLD)
                            .remedy("fit the GEV, if these are maxima"));
                });
        Exceedances known = found.subset(IntStream.range(0, found.count())
                .filter(i -> record.lower(found.index(i)) >= threshold)
                .toArray());
        return new BoundedPeaks(record, known, straddling.length == 0 ? 1 : unseen(record, threshold));
    }

    /** By Kaplan and Meier's rule, each claim that is cut off leaves its weight to those that are known to be larger. */
    private static double unseen(BoundedSeries record, double threshold) {
        double[] known = IntStream.range(0, record.size())
                .mapToDouble(record::lower)
                .sorted()
                .toArray();
        Map<Double, Long> cutOff = IntStream.range(0, record.size())
                .filter(i -> record.lower(i) < threshold && record.upper(i) == Double.POSITIVE_INFINITY)
                .boxed()
                .collect(Collectors.groupingBy(record::lower, TreeMap::new, Collectors.counting()));
        return cutOff.entrySet().stream()
                .mapToDouble(limit ->
                        1 + limit.getValue() / (double) (known.length - Order.countUpTo(known, limit.getKey())))
                .reduce(1, (one, other) -> one * other);
    }

    public BoundedSample sample(Design design) {
        return BoundedSample.of(ExcessSample.of(peaks.excesses(), peaks.threshold(), design), record, peaks::index);
    }

    /** Returns the peaks that there were. Each that had to pass a deductible stands for as many as its law puts under that. */
    public double count(IntFunction<Law> ofPeak) {
        return unseen
                * IntStream.range(0, peaks.count())
                        .mapToDouble(i -> 1 / ofPeak.apply(i).survival(record.deductible(peaks.index(i))))
                        .sum();
    }

    /** Returns how many peaks were not measured, and a warning if many were hidden. */
    public Result toResult(double count) {
        Result.Builder result = Result.builder();
        if (record.unmeasured() > 0) {
            result.number(Keys.UNMEASURED, (int) IntStream.range(0, peaks.count())
                    .filter(i -> !record.isMeasured(peaks.index(i)))
                    .count());
        }
        if (count > unseen * peaks.count() / (1 - MUCH_HIDDEN)) {
            result.notice(Notice.of(
                            "hidden-peaks",
                            "Deductibles hid about %{hidden} claims over the threshold, beside the %{seen} that were seen. Their number rests on the fitted tail, and the intervals do not count its error.",
                            Math.rint(count - unseen * peaks.count()),
                            peaks.count())
                    .remedy("raise the threshold to the deductibles", Control.THRESHOLD));
        }
        return result.build();
    }
}

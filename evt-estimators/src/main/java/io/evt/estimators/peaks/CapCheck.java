package io.evt.estimators.peaks;

import io.evt.core.diagnosis.Codes;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Control;
import io.evt.core.result.Notice;
import io.evt.core.series.Exceedances;
import java.util.Arrays;
import java.util.Optional;

/** Finds a pile of values at a limit. */
public final class CapCheck {
    private static final int FEWEST_AT_CAP = 4;
    private static final int NEIGHBOURS = 10;

    private CapCheck() {}

    /** Returns the failure of an estimate for which ties leave too few distinct extremes. */
    public static AnalysisException tooTied() {
        return new AnalysisException(
                "tied-values",
                "The most extreme values are so tied that they show no tail. Check whether the data are capped or coarsely rounded.");
    }

    /** Warns if the largest value is tied far more often than rounding has tied the values just under it. */
    public static Optional<Notice> of(double[] ascending) {
        int n = ascending.length;
        int ties = (int) Arrays.stream(ascending)
                .filter(value -> value == ascending[n - 1])
                .count();
        int neighbours = Math.min(n - ties, Math.max(NEIGHBOURS, 2 * ties));
        long distinct = Arrays.stream(ascending, n - ties - neighbours, n - ties)
                .distinct()
                .count();
        if (ties < FEWEST_AT_CAP || ties * distinct <= 3L * neighbours) {
            return Optional.empty();
        }
        return Optional.of(Notice.of(
                        Codes.CAPPED_VALUES,
                        "The most extreme value occurs %{ties} times, as when a policy or an instrument has a limit. The fit takes it at face value, so it understates the tail beyond.",
                        ties)
                .remedy("take such values as cut off, in a fit of the GPD", Control.POLICY_LIMIT)
                .remedy("if it only marks a missing value, name it", Control.MISSING));
    }

    /** Returns the excesses, unless they are all equal. */
    /** Returns the excesses, if they can show a tail. */
    public static double[] unequalExcesses(Exceedances peaks) {

        double[] excesses = peaks.excesses();
        if (Arrays.stream(excesses).allMatch(excess -> excess == excesses[0])) {
            throw new AnalysisException(
                    "tied-values",
                    "All %{exceedances} values over the threshold %{threshold} are equal, so they show no tail. Lower the threshold, and check whether the data are capped.",
                    excesses.length,
                    peaks.threshold());
        }
        return excesses;
    }
}

package io.evt.estimators.theta;

import io.evt.core.diagnosis.Brief;
import io.evt.core.diagnosis.Codes;
import io.evt.core.result.Control;
import io.evt.core.result.Notice;
import io.evt.core.result.Require;
import io.evt.core.result.Warning;
import io.evt.core.series.Exceedances;
import java.util.Optional;
import java.util.stream.IntStream;

/** Exceedances grouped into clusters, each of which ends at a hole or after a run of values at or under u. */
public final class Clusters {
    private final Exceedances exceedances;
    private final int run;

    /** The number of each cluster's first exceedance, and then N. */
    private final int[] starts;

    private Clusters(Exceedances exceedances, int[] gaps, int run) {
        this.exceedances = exceedances;
        this.run = run;
        int count = exceedances.count();
        this.starts = IntStream.rangeClosed(0, count)
                .filter(i -> i == 0 || i == count || Gaps.separates(gaps[i - 1], run))
                .toArray();
    }

    /** Groups with a given run length; at 0 every exceedance is its own cluster. */
    public static Clusters byRuns(Exceedances exceedances, int run) {
        return new Clusters(exceedances, exceedances.gaps(), Require.atLeast("run", run, 0));
    }

    /** Groups with the run length that the intervals estimate of θ implies, as the combined estimator does. */
    public static Clusters automatic(Exceedances exceedances) {
        int[] gaps = exceedances.require(2, "Declustering").gaps();
        return new Clusters(exceedances, gaps, Gaps.impliedRun(gaps, Intervals.of(gaps)));
    }

    /** Returns a warning if exceedances plainly cluster, for a fit that takes them as independent. */
    public static Optional<Warning> caution(Exceedances exceedances) {
        return notice(exceedances).map(Notice::toWarning);
    }

    /** Returns the {@link #caution} with its facts and remedy. */
    public static Optional<Notice> notice(Exceedances exceedances) {
        double theta = Intervals.of(exceedances.gaps());
        // For independent values the estimate has a standard error of about 1/√N.
        if (!(theta < Math.min(0.8, 1 - 2.5 / Math.sqrt(exceedances.count())))) {
            return Optional.empty();
        }
        return Optional.of(Notice.of(
                        Codes.CLUSTERED_PEAKS,
                        "The exceedances cluster (extremal index about %{theta} at this threshold), so these levels count every value of an episode and their intervals are too narrow.",
                        Math.rint(100 * theta) / 100)
                .remedy("fit one peak per episode", Control.DECLUSTER));
    }

    /** Returns the exceedances that were grouped. */
    public Exceedances exceedances() {
        return exceedances;
    }

    /** Returns the run length r. */
    public int run() {
        return run;
    }

    /** Returns the number of clusters. */
    public int count() {
        return starts.length - 1;
    }

    /** Returns how many exceedances a cluster holds. */
    public int size(int cluster) {
        return starts[cluster + 1] - starts[cluster];
    }

    /** Returns the place in the series of a cluster's first exceedance. */
    public int first(int cluster) {
        return exceedances.index(starts[cluster]);
    }

    /** Returns the place in the series of a cluster's last exceedance. */
    public int last(int cluster) {
        return exceedances.index(starts[cluster + 1] - 1);
    }

    /** Returns the largest exceedance of each cluster, the first on a tie. */
    public Exceedances peaks() {
        double[] excesses = exceedances.excesses();
        return exceedances.subset(IntStream.range(0, count())
                .map(cluster -> IntStream.range(starts[cluster], starts[cluster + 1])
                        .reduce((i, j) -> excesses[j] > excesses[i] ? j : i)
                        .orElseThrow())
                .toArray());
    }

    @Override
    public String toString() {
        return Brief.of(
                this,
                "%d clusters of %d exceedances of %s, run length %d",
                count(),
                exceedances.count(),
                exceedances.threshold(),
                run);
    }
}

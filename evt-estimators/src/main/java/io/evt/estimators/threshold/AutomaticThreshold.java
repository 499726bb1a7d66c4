package io.evt.estimators.threshold;

import io.evt.core.law.Gpd;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.SettingException;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.estimators.fit.GpdFitter;
import io.evt.estimators.order.QuantileDiscrepancy;
import java.util.List;

/**
 * The threshold at which a GPD has the least expected quantile discrepancy (Murphy, Tawn and Varty). Sixteen candidates
 * are tried, with from 40 to 5000 exceedances, on 100 bootstrap resamples each.
 */
public final class AutomaticThreshold implements Threshold {
    private final double minShare;
    private final double maxShare;
    private final long seed;

    private AutomaticThreshold(double minShare, double maxShare, long seed) {
        this.minShare = minShare;
        this.maxShare = maxShare;
        this.seed = seed;
    }

    /** Returns a search among the largest quarter of the values. */
    public static AutomaticThreshold withDefaults() {
        return new AutomaticThreshold(0, 0.25, Seeds.DEFAULT);
    }

    /** Returns this search limited to thresholds that between two shares of the values exceed. */
    public AutomaticThreshold withShares(double min, double max) {
        if (!(0 <= min && min <= max && max <= 1)) {
            throw new SettingException("The shares must be in order and between 0 and 1, but are %s and %s.", min, max);
        }
        return new AutomaticThreshold(min, max, seed);
    }

    /** Returns this search with another seed. */
    public AutomaticThreshold withSeed(long newSeed) {
        return new AutomaticThreshold(minShare, maxShare, newSeed);
    }

    @Override
    public double level(Series series) {
        return QuantileDiscrepancy.best(scores(series));
    }

    @Override
    public String rule() {
        return "automatic";
    }

    List<QuantileDiscrepancy.Candidate> scores(Series series) {
        return QuantileDiscrepancy.score(
                series, QuantileDiscrepancy.candidates(series, minShare, maxShare), AutomaticThreshold::fit, seed);
    }

    private static Gpd fit(double[] descending) {
        return GpdFitter.withDefaults()
                .fit(descending, Threshold.at(descending[descending.length - 1]))
                .law();
    }
}

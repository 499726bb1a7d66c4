package io.evt.estimators.fit;

import io.evt.core.law.Gpd;
import io.evt.core.result.Estimate;
import io.evt.core.result.Require;
import io.evt.core.result.Result;
import io.evt.core.series.Exceedances;
import java.util.function.Supplier;

/** The generalised Pareto law fitted to the peaks over a threshold. */
public final class GpdFit extends TailFit {
    private final Exceedances peaks;

    GpdFit(Exceedances peaks, TailSample sample, Solution solution, Uncertainty uncertainty, Supplier<Result> context) {
        super(sample, solution, uncertainty, context);
        this.peaks = peaks;
    }

    /** Returns the law of a peak, given that it exceeds the threshold. */
    @Override
    public Gpd law() {
        return new Gpd(
                peaks.threshold(), sample.units().spread() * Math.exp(logScale(solution.point())), solution.shape());
    }

    /** Returns this fit with its intervals at another confidence level. */
    public GpdFit withConfidence(double confidence) {
        return new GpdFit(peaks, sample, solution, uncertainty.withConfidence(confidence), context);
    }

    /** Returns the peaks that were fitted. */
    public Exceedances peaks() {
        return peaks;
    }

    /** Returns the level that a peak exceeds with this probability, and its interval. */
    public Estimate exceededWith(double probability) {
        return uncertainty.level(-Math.log(Require.probability("probability", probability)));
    }

    @Override
    void describeLocation(Result.Builder result) {
        result.include(peaks.toResult());
    }
}

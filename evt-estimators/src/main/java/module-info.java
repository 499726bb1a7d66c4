import io.evt.estimators.provider.TailProviders;
import io.evt.estimators.provider.ThetaProviders;
import org.jspecify.annotations.NullMarked;

/** Tail shape, extremal index, extreme value fits, thresholds and return levels. */
@NullMarked
module io.evt.estimators {
    requires transitive io.evt.spi;
    requires commons.math3;

    exports io.evt.estimators.explore;
    exports io.evt.estimators.fit;
    exports io.evt.estimators.laws;
    exports io.evt.estimators.posterior;
    exports io.evt.estimators.study;
    exports io.evt.estimators.tail;
    exports io.evt.estimators.theta;
    exports io.evt.estimators.threshold;

    provides io.evt.spi.ExtremalIndexEstimator with
            ThetaProviders.Automatic,
            ThetaProviders.Spectrum,
            ThetaProviders.Intervals,
            ThetaProviders.Runs,
            ThetaProviders.Combined,
            ThetaProviders.Blocks,
            ThetaProviders.LogBlocks,
            ThetaProviders.DoubleThinning,
            ThetaProviders.SlidingMaxima,
            ThetaProviders.KGaps,
            ThetaProviders.DGaps,
            ThetaProviders.IteratedSquares;
    provides io.evt.spi.TailShapeEstimator with
            TailProviders.Automatic,
            TailProviders.Hill,
            TailProviders.Pickands,
            TailProviders.Moment,
            TailProviders.Pwm,
            TailProviders.Likelihood,
            TailProviders.MeanExcess,
            TailProviders.Spectrum;
}

package io.evt.estimators.posterior;

import io.evt.estimators.inference.ShapePrior;
import io.evt.estimators.inference.TailDraws;
import io.evt.estimators.peaks.LocalPeaks;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;

/**
 * Keeps small peaks from deciding the tail, as the trickles of an arid river would. The largest peaks by themselves judge the fit.
 * If they object, the ladder starts again from their threshold, and stops above the first rung that they disagree with.
 */
final class SmallPeaks {
    /** The prior of the largest peaks, and how far its centre may lean towards the fit that they judge. */
    private static final double SPREAD = 0.4;

    private static final ShapePrior PRIOR = ShapePrior.student(0.2, SPREAD);
    private static final double LEANING = 0.8;

    /** The probabilities with which they must object: to raise the ladder, and then to leave out a rung. */
    private static final double IMPLAUSIBLE = 0.96;

    private static final double DOUBTFUL = 0.75;

    private static final int FEWEST_JUDGES = 8;

    private SmallPeaks() {}

    /**
     * Returns the ladder of some thresholds, or a higher one.
     *
     * @param from gives thresholds that run downwards from one that about so many peaks exceed
     */
    static ThresholdLadder ladder(LocalPeaks peaks, double[] thresholds, DoubleFunction<double[]> from, double years) {
        ThresholdLadder ladder = new ThresholdLadder(peaks, thresholds, years, false);
        // Where floods are rare, the largest peaks still hold some trickles, so the test is repeated on ever fewer.
        for (double largest = peaks.countAbove(thresholds[0]) / 2.0; ; largest /= Censoring.NARROWING) {
            TailDraws fitted = ladder.lowest().draws();
            double shape = fitted.median(TailDraws.Draw::shape);
            double[] higher =
                    shape < Censoring.SUSPECT_SHAPE ? new double[0] : from.apply(Math.max(FEWEST_JUDGES, largest));
            if (higher.length == 0) {
                return ladder;
            }
            TailDraws judge = ThresholdLadder.alone(peaks, higher[0], years, PRIOR);
            // At first the prior leans towards the fit, so that it is the data which object to a power law, and not the
            // prior.
            boolean objects = ladder.isRaised()
                    ? disagree(fitted, judge, DOUBTFUL)
                    : disagree(
                            fitted,
                            judge.underPrior(ShapePrior.student(Math.min(shape, LEANING), SPREAD), PRIOR),
                            IMPLAUSIBLE);
            if (objects) {
                DoublePredicate agrees = level -> level == higher[0]
                        || !disagree(
                                ThresholdLadder.alone(peaks, level, years, ThresholdLadder.VAGUE), judge, DOUBTFUL);
                ladder = new ThresholdLadder(
                        peaks, Arrays.stream(higher).takeWhile(agrees).toArray(), years, true);
            }
            if (largest <= FEWEST_JUDGES) {
                return ladder;
            }
        }
    }

    /** Trickles make the far tail too heavy, and the floods within the record too rare. */
    private static boolean disagree(TailDraws fitted, TailDraws judge, double probability) {
        return Censoring.placeOfLevel(100, fitted, judge) > probability
                || Censoring.placeOfLevel(10, fitted, judge) < 1 - probability;
    }
}

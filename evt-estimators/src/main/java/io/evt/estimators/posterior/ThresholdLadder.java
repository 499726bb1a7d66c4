package io.evt.estimators.posterior;

import io.evt.core.result.Estimate;
import io.evt.core.result.Table;
import io.evt.estimators.inference.PosteriorSampler;
import io.evt.estimators.inference.ShapePrior;
import io.evt.estimators.inference.TailDraws;
import io.evt.estimators.peaks.LocalPeaks;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The posteriors of the peaks over a ladder of thresholds, each weighted by the evidence that one GPD holds down to it.
 *
 * <p>The posterior at one rung foretells how many peaks lie between it and the next rung down. If the GPD carries on, the
 * logarithm of that count errs by its own standard error s; if it does not, by √(s² + c²). The ratio of the two normal densities
 * at the count that was seen is the evidence for the lower rung, and a rung's weight is the product of those down to it.
 */
final class ThresholdLadder {
    /** The prior is t₃ about this shape, which suits most weather and rivers. */
    private static final double USUAL_SHAPE = 0.03;

    private static final double SHAPE_SPREAD = 0.18;

    /** The prior's centre moves up by as much as the shape at the lowest rung, where it is best known, exceeds this. */
    private static final double PLAINLY_HEAVY = 0.1;

    private static final ShapePrior VAGUE = ShapePrior.student(0.05, 0.4);

    /** The prior of the largest peaks when they judge a fuller fit. It must not object to a tail that is truly heavy. */
    private static final ShapePrior OPEN = ShapePrior.student(0.2, 0.4);

    /** A lighter fit is not questioned. The largest peaks are few, and would often object to a true power law by chance. */
    private static final double SUSPECT_SHAPE = 0.6;

    /** The places, in the posterior of the largest peaks, beyond which a 100-year level raises the ladder, and then ends it. */
    private static final double HIGHEST_LEVEL = 0.85;

    private static final double HIGHEST_LEVEL_KEPT = 0.75;

    /** c. */
    private static final double DEPARTURE = 0.3;

    /** The evidence is weakened by this power: a law can fit between the rungs and still bend beyond the data. */
    private static final double TEMPERING = 0.7;

    private static final int CELLS = 32;
    private static final int DRAWS = 500;

    /** One threshold, with the number of peaks over it. */
    record Rung(double threshold, int peaks, TailDraws draws) {}

    private final List<Rung> rungs;
    private final double[] weights;
    private final boolean raised;

    /**
     * Fits the peaks over thresholds that run downwards, unless the smaller peaks would decide the tail, as the trickles of an arid
     * river do. Then the ladder starts higher, and stops above the first rung that the largest peaks disagree with.
     *
     * @param higher thresholds that run downwards from one that only the largest peaks exceed
     */
    static ThresholdLadder of(LocalPeaks peaks, double[] thresholds, double[] higher, double years) {
        ThresholdLadder usual = new ThresholdLadder(peaks, thresholds, years, false);
        TailDraws fitted = usual.mixture(Rung::draws);
        if (higher.length == 0 || fitted.median(TailDraws.Draw::shape) < SUSPECT_SHAPE) {
            return usual;
        }
        TailDraws ofLargest = rung(peaks, higher[0], years, OPEN, DRAWS).draws();
        if (Censoring.placeOfLevel(fitted, ofLargest) <= HIGHEST_LEVEL) {
            return usual;
        }
        return new ThresholdLadder(
                peaks,
                Arrays.stream(higher)
                        .takeWhile(level -> level == higher[0]
                                || Censoring.placeOfLevel(
                                                rung(peaks, level, years, VAGUE, DRAWS)
                                                        .draws(),
                                                ofLargest)
                                        <= HIGHEST_LEVEL_KEPT)
                        .toArray(),
                years,
                true);
    }

    private ThresholdLadder(LocalPeaks peaks, double[] thresholds, double years, boolean raised) {
        this.raised = raised;
        double lowest = thresholds[thresholds.length - 1];
        double body = thresholds.length == 1
                ? 0
                : rung(peaks, lowest, years, VAGUE, DRAWS).draws().mean(TailDraws.Draw::shape);
        ShapePrior prior = ShapePrior.student(USUAL_SHAPE + Math.max(0, body - PLAINLY_HEAVY), SHAPE_SPREAD);
        int draws = DRAWS * Math.max(1, 6 / thresholds.length);
        rungs = Arrays.stream(thresholds)
                .mapToObj(threshold -> rung(peaks, threshold, years, prior, draws))
                .toList();
        double[] logWeights = new double[rungs.size()];
        for (int i = 1; i < logWeights.length; i++) {
            logWeights[i] = logWeights[i - 1] + TEMPERING * logEvidence(rungs.get(i - 1), rungs.get(i), years);
        }
        double highest = StatUtils.max(logWeights);
        double total =
                Arrays.stream(logWeights).map(log -> Math.exp(log - highest)).sum();
        weights = Arrays.stream(logWeights)
                .map(log -> Math.exp(log - highest) / total)
                .toArray();
    }

    /** Peaks that come in good and bad years count for less than independent ones. */
    private static Rung rung(LocalPeaks peaks, double threshold, double years, ShapePrior prior, int draws) {
        double[] excesses = peaks.excesses(threshold);
        double power = 1 / peaks.dispersion(threshold, (int) Math.min(Math.round(years), excesses.length));
        return new Rung(
                threshold,
                excesses.length,
                PosteriorSampler.ofPeaks(excesses, threshold, years, power, prior)
                        .draw(CELLS, draws));
    }

    private static double logEvidence(Rung above, Rung below, double years) {
        // Under a heavy tail the lower threshold may lie beyond the law's lower end, so the growth of the count has a
        // limit.
        Estimate foretold = above.draws()
                .moments(draw -> draw.logRate()
                        + Math.log(years)
                        + Math.log(
                                Math.min(150, draw.intensityAbove(below.threshold()) / Math.exp(draw.logRate()) - 1)));
        double seen = below.peaks() - above.peaks();
        double variance = Math.pow(foretold.standardError(), 2) + 1 / seen;
        double ratio = variance / (variance + DEPARTURE * DEPARTURE);
        return -0.5 * (Math.log(ratio) + Math.pow(Math.log(seen) - foretold.value(), 2) / variance * (1 - ratio));
    }

    /** Returns the mixture of some tails of each rung. */
    TailDraws mixture(Function<Rung, TailDraws> tails) {
        return TailDraws.mixture(rungs.stream().map(tails).toList(), weights);
    }

    /** Returns whether smaller peaks were left out because they would have decided the tail. */
    boolean isRaised() {
        return raised;
    }

    Rung lowest() {
        return rungs.get(rungs.size() - 1);
    }

    /** Returns the rung at the median of the weights. */
    Rung middle() {
        int rung = 0;
        for (double above = weights[0]; above < 0.5; above += weights[rung]) {
            rung++;
        }
        return rungs.get(rung);
    }

    Table table() {
        Table.Builder table =
                Table.withColumns("threshold", "peaks", "weight", "shape").levels("threshold");
        for (int i = 0; i < weights.length; i++) {
            Rung rung = rungs.get(i);
            table.row(rung.threshold(), rung.peaks(), weights[i], rung.draws().mean(TailDraws.Draw::shape));
        }
        return table.build();
    }
}

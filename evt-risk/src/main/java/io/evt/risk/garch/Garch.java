package io.evt.risk.garch;

import io.evt.core.likelihood.Bounds;
import io.evt.core.likelihood.Maximiser;
import io.evt.core.likelihood.Maximum;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Status;
import io.evt.core.series.Series;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * A GARCH(1,1) model of returns r_t = μ + σ_t z_t. An instance is an immutable configuration:
 *
 * <pre>{@code Garch.gjr().fit(returns).nextVolatility()}</pre>
 *
 * <p>The variance follows σ²_(t+1) = ω + (α + γ·[r_t &lt; μ])(r_t − μ)² + β σ²_t, and starts from the mean squared
 * residual. It is fitted by Gaussian quasi-likelihood, which does not need z to be normal.
 */
public final class Garch {
    private static final int MIN_VALUES = 100;

    /** Pairs of α and β. */
    private static final double[][] STARTS = {{0.06, 0.9}, {0.15, 0.55}, {0.02, 0.975}};

    /** A variance this far below its mean comes from a run of unchanged prices, not from a calm market. */
    private static final double COLLAPSE = 1e-5;

    private final boolean asymmetric;
    private final boolean squared;
    private final boolean withMean;

    private Garch(boolean asymmetric, boolean squared, boolean withMean) {
        this.asymmetric = asymmetric;
        this.squared = squared;
        this.withMean = withMean;
    }

    /** Returns the model with γ = 0 and a constant mean. */
    public static Garch symmetric() {
        return new Garch(false, true, true);
    }

    /** Returns the model of Glosten, Jagannathan and Runkle, in which falls weigh α + γ, with a constant mean. */
    public static Garch gjr() {
        return new Garch(true, true, true);
    }

    /** Returns this model with μ = 0. */
    public Garch withZeroMean() {
        return new Garch(asymmetric, squared, false);
    }

    /**
     * Returns this model with σ and |r| in place of their squares, μ = 0, and a Laplace quasi-likelihood. One crash then
     * sways the fit much less. Its σ is the expected absolute return.
     */
    public Garch onAbsoluteValues() {
        return new Garch(asymmetric, false, false);
    }

    /** Fits a series of returns. */
    public GarchFit fit(double[] returns) {
        return fit(Series.of(returns));
    }

    /** Fits a series of returns from several starts. Holes in the record are closed up. */
    public GarchFit fit(Series returns) {
        return search(returns, null);
    }

    /** Fits a series that overlaps an earlier one, starting from that fit, and afresh only if that fails. */
    public GarchFit refit(Series returns, GarchFit previous) {
        return search(returns, previous);
    }

    private GarchFit search(Series series, @Nullable GarchFit previous) {
        double[] returns = series.require(MIN_VALUES, "A GARCH model").values();
        double centre = withMean ? StatUtils.mean(returns) : 0;
        GarchLikelihood likelihood = new GarchLikelihood(returns, squared, asymmetric, withMean);
        double unit = standardise(returns, centre);
        Bounds bounds = bounds();

        Maximum best =
                previous == null ? null : Maximiser.maximise(likelihood, bounds, previous.startFor(centre, unit));
        if (best == null || best.status() == Status.FAILED || isFlat(best)) {
            best = fromScratch(likelihood, bounds);
        }
        GarchFit fit = new GarchFit(likelihood, best, centre, unit, withMean);
        if (fit.lowestState() < COLLAPSE) {
            throw new AnalysisException(
                    "stale-prices",
                    "The GARCH variance collapses to nothing during a long run of zero returns, so the fit means nothing. Cut that stretch out with --from or --to, or use a static model such as gpd.");
        }
        return fit;
    }

    /** Rescales the returns in place so that their mean size is 1, and returns the unit. */
    private double standardise(double[] returns, double centre) {
        double sum = 0;
        for (double value : returns) {
            sum += squared ? (value - centre) * (value - centre) : Math.abs(value);
        }
        double unit = squared ? Math.sqrt(sum / returns.length) : sum / returns.length;
        for (int t = 0; t < returns.length; t++) {
            returns[t] = (returns[t] - centre) / unit;
        }
        return unit;
    }

    private Bounds bounds() {
        Bounds bounds = Bounds.none(GarchLikelihood.DIMENSION)
                .with(GarchLikelihood.OMEGA, 1e-7, Double.POSITIVE_INFINITY)
                .with(GarchLikelihood.RISE, 0, 3)
                .with(GarchLikelihood.FALL, 0, asymmetric ? 3 : 0)
                .with(GarchLikelihood.BETA, 0, 0.9999);
        return withMean ? bounds : bounds.fix(GarchLikelihood.MEAN, 0);
    }

    private static boolean isFlat(Maximum maximum) {
        return maximum.parameter(GarchLikelihood.RISE) + maximum.parameter(GarchLikelihood.FALL) == 0;
    }

    private Maximum fromScratch(GarchLikelihood likelihood, Bounds bounds) {
        // With no α, β only bends the start of the recursion, so the constant variance is fitted apart.
        Bounds constant =
                bounds.fix(GarchLikelihood.RISE, 0).fix(GarchLikelihood.FALL, 0).fix(GarchLikelihood.BETA, 0);
        Maximum best = Maximiser.maximise(likelihood, constant, new double[] {0, 1, 0, 0, 0});
        boolean settled = false;
        for (double[] start : STARTS) {
            Maximum found = Maximiser.maximise(
                    likelihood, bounds, new double[] {0, 1 - start[0] - start[1], start[0], start[0], start[1]});
            settled |= found.status() != Status.FAILED || isFlat(found);
            if (found.status() != Status.FAILED
                    && !isFlat(found)
                    && found.logLikelihood() > best.logLikelihood() + 1e-9) {
                best = found;
            }
        }
        if (!settled || best.status() == Status.FAILED) {
            throw new AnalysisException(
                    "no-maximum",
                    "The GARCH likelihood has no verified maximum. Check that the values are returns, not prices, and hold no long run of zeros.");
        }
        return best;
    }
}

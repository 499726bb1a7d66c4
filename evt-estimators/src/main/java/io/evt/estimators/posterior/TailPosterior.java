package io.evt.estimators.posterior;

import io.evt.core.diagnosis.Brief;
import io.evt.core.law.Gpd;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Estimate;
import io.evt.core.result.Keys;
import io.evt.core.result.Notice;
import io.evt.core.result.Require;
import io.evt.core.result.Result;
import io.evt.core.result.SettingException;
import io.evt.estimators.description.PeriodWarnings;
import io.evt.estimators.fit.TailFit;
import io.evt.estimators.inference.TailDraws;
import io.evt.estimators.model.PhysicalMass;
import io.evt.estimators.model.PlottingPositions;
import io.evt.spi.ReturnLevels;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a record says of its tail, with the error of estimation counted. It is immutable. Estimates are posterior medians, with
 * equal-tailed credible intervals; a level may have no finite posterior mean.
 *
 * @since 0.2.0
 */
public final class TailPosterior implements ReturnLevels {
    final Tails tails;
    final double confidence;
    private final Basis basis;
    private final RankBounds ranks;

    /**
     * What was fitted.
     *
     * @param recurrence null if the rate of the extremes is unknown
     * @param lowest the level under which the fit says nothing
     * @param maxima whether the values are those of blocks, and not peaks
     * @param points gives the maxima, or the peaks over that level
     * @param mass any physical limit, on which the points do not lie
     * @param description gives the parameters, the settings and the warnings
     * @param censoredFit null unless small maxima were censored
     * @param years how much the rate of the peaks differs between years
     */
    record Basis(
            @Nullable Recurrence recurrence,
            double lowest,
            boolean maxima,
            Supplier<PlottingPositions> points,
            @Nullable PhysicalMass mass,
            Supplier<Result> description,
            Supplier<TailFit> likelihoodFit,
            @Nullable Supplier<TailFit> censoredFit,
            UnequalYears years) {}

    TailPosterior(Tails fitted, double confidence, Basis basis) {
        PhysicalMass mass = basis.mass();
        this.tails = fitted.map(basis.years()::applyTo).map(draws -> mass == null ? draws : draws.within(mass));
        this.confidence = confidence;
        this.basis = basis;
        this.ranks = RankBounds.NONE;
    }

    private TailPosterior(TailPosterior same, RankBounds ranks) {
        this.tails = same.tails;
        this.confidence = same.confidence;
        this.basis = same.basis;
        this.ranks = ranks;
    }

    /** Returns this posterior with the intervals of its levels backed by the ranks of the annual maxima. */
    TailPosterior checkedBy(RankBounds bounds) {
        return new TailPosterior(this, bounds);
    }

    Recurrence recurrence() {
        return Optional.ofNullable(basis.recurrence()).orElseThrow(PeriodWarnings::unknownRate);
    }

    Basis basis() {
        return basis;
    }

    /** Returns ξ. */
    public Estimate shape() {
        return tails.estimate(TailDraws.Draw::shape, confidence);
    }

    /** Returns whether a period is long enough to have a level. */
    boolean hasLevel(double period) {
        double logIntensity = recurrence().logIntensity(Require.positive("period", period));
        return basis.lowest() == Double.NEGATIVE_INFINITY
                ? !Double.isNaN(logIntensity)
                : tails.central().mean(draw -> draw.level(logIntensity) > basis.lowest() ? 1 : 0) > 0.5;
    }

    Notice tooShort(double period) {
        return Double.isNaN(recurrence().logIntensity(period)) && !basis.maxima()
                ? Notice.of(
                        "period-too-short",
                        "The T-year level is the one that a year's extreme passes with the chance 1/T, so the period %{period} has none. Ask for one over 1; a fit of the GPD counts every peak, and has shorter ones.",
                        period)
                : PeriodWarnings.tooShort(period);
    }

    private double logIntensity(double period) {
        if (!hasLevel(period)) {
            throw new AnalysisException(tooShort(period));
        }
        return recurrence().logIntensity(period);
    }

    /**
     * Returns the level that is passed once in a period, on average.
     *
     * @throws AnalysisException if the period is too short to have one, or the rate of the extremes is unknown
     */
    @Override
    public Estimate returnLevel(double period) {
        double logIntensity = logIntensity(period);
        Estimate level =
                ranks.stretched(tails.estimate(draw -> draw.level(logIntensity), confidence), period, confidence);
        PhysicalMass mass = basis.mass();
        return mass == null ? level : level.withInterval(level.lower(), mass.clamp(level.upper()));
    }

    /**
     * Returns the level to design for: the predictive one, whose chance of being passed, averaged over all the tails that the
     * data allow, is once in the period. The best estimate is passed more often, since too low a level costs more chance than
     * too high a one saves.
     */
    @Override
    public double designLevel(double period) {
        logIntensity(period); // refuses a period that has no level
        return new DesignLevel(tails.central(), recurrence(), period).level();
    }

    private double checked(double level) {
        if (Require.finite("value", level) <= basis.lowest()) {
            throw PeriodWarnings.belowThreshold(level, basis.lowest());
        }
        return level;
    }

    /** Returns the mean time between passings of a level; infinite beyond an end point. */
    @Override
    public Estimate returnPeriod(double level) {
        Recurrence recurrence = recurrence();
        double x = checked(level);
        Estimate period = tails.estimate(draw -> 1 / recurrence.frequency(draw.intensityAbove(x)), confidence);
        return Estimate.of(period.value()).withInterval(period.lower(), period.upper());
    }

    /**
     * Returns the chance that a level is passed within a design life, in the unit of the periods. It is the mean over the
     * posterior, and so counts the error of estimation; the interval is that of the true chance.
     */
    public Estimate chanceWithin(double life, double level) {
        Recurrence recurrence = recurrence();
        double x = checked(level);
        Require.positive("life", life);
        ToDoubleFunction<TailDraws.Draw> chance = draw -> recurrence.chance(draw.intensityAbove(x), life);
        Estimate spread = tails.estimate(chance, confidence);
        double mean = Math.min(1, tails.central().mean(chance));
        return Estimate.of(mean).withInterval(Math.min(mean, spread.lower()), Math.max(mean, spread.upper()));
    }

    /**
     * Returns so many laws of a peak over the threshold, spread evenly over the posterior.
     *
     * @throws SettingException unless peaks over one threshold were fitted
     * @since 0.2.0
     */
    public List<Gpd> tails(int count) {
        List<TailDraws.Draw> taken = tails.wide().evenly(Require.atLeast("count", count, 1));
        if (basis.maxima()
                || taken.stream().anyMatch(draw -> draw.origin() != taken.get(0).origin())) {
            throw new SettingException("Only the posterior of the peaks over one threshold has laws of a peak.");
        }
        return taken.stream()
                .map(draw -> new Gpd(draw.origin(), draw.scale(), draw.shape()))
                .toList();
    }

    /** Returns the table {@link Keys#RETURN_LEVELS}, with the column {@code design}. */
    public Result returnLevels(double... periods) {
        return PosteriorTables.levels(this, periods);
    }

    /** Returns the table {@link Keys#RETURN_PERIODS}. */
    public Result returnPeriods(double... levels) {
        return PosteriorTables.periods(this, levels);
    }

    /** Returns the table {@link Keys#DESIGN_LIFE}. */
    public Result designLife(double life, double... levels) {
        return PosteriorTables.designLife(this, life, levels);
    }

    /** Returns the long tables of the return-level plot, and the posterior of the level of one period. */
    public Result returnCurves(double period) {
        return PosteriorTables.curves(this, period);
    }

    /**
     * Returns the likelihood fit of the same maxima or peaks, whose test and plots check the law. Where thresholds were
     * averaged, it is over the middle one.
     *
     * @throws AnalysisException if that likelihood has no maximum
     */
    public TailFit likelihoodFit() {
        return basis.likelihoodFit().get();
    }

    /**
     * Returns the long tables of the plots that check the distribution. They are of the {@link #likelihoodFit}, with any small maxima
     * censored as they are here.
     *
     * @throws AnalysisException if that likelihood has no maximum
     * @since 0.3.0
     */
    public Result diagnostics() {
        return Objects.requireNonNullElse(basis.censoredFit(), basis.likelihoodFit())
                .get()
                .diagnostics();
    }

    /** Returns the parameters, the settings and the warnings. */
    @Override
    public Result toResult() {
        return basis.description().get().toBuilder()
                .setting("estimation", "bayes")
                .setting("interval", "credible")
                .put(Keys.CONFIDENCE, confidence)
                .build();
    }

    @Override
    public String toString() {
        return Brief.of(this, toResult());
    }
}

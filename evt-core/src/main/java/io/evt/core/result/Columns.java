package io.evt.core.result;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The columns of the tables in {@link Keys} and {@link DetailKeys}.
 *
 * @since 0.2.0
 */
public final class Columns {
    /** The return period. */
    public static final Column PERIOD = Column.ofNumbers("period");

    /** A level, or a point of a density. */
    public static final Column VALUE = Column.ofNumbers("value");

    /** The level that is passed once in the period when the error of estimation is counted. */
    public static final Column DESIGN = Column.ofNumbers("design");

    /** A design life. */
    public static final Column LIFE = Column.ofNumbers("life");

    /** The chance that a value is passed within it. */
    public static final Column CHANCE = Column.ofNumbers("chance");

    /** The weight of a threshold. */
    public static final Column WEIGHT = Column.ofNumbers("weight");

    /** The lower end of an interval. */
    public static final Column LOWER = Column.ofNumbers("lower");

    /** The upper end of an interval. */
    public static final Column UPPER = Column.ofNumbers("upper");

    /** The level of a VaR, such as 0.99; in a profile, the return level. */
    public static final Column LEVEL = Column.ofNumbers("level");

    /** The value at risk. */
    public static final Column VAR = Column.ofNumbers("var");

    /** The expected shortfall. */
    public static final Column ES = Column.ofNumbers("es");

    /** The value at risk in money. */
    public static final Column VAR_AMOUNT = Column.ofNumbers("varAmount");

    /** The expected shortfall in money. */
    public static final Column ES_AMOUNT = Column.ofNumbers("esAmount");

    /** The loss that came to pass. */
    public static final Column LOSS = Column.ofNumbers("loss");

    /** Whether the loss exceeded the value at risk. */
    public static final Column VIOLATION = new Column("violation", Boolean.class);

    /** The number of forecasts tested. */
    public static final Column FORECASTS = Column.ofNumbers("forecasts");

    /** The number of violations. */
    public static final Column VIOLATIONS = Column.ofNumbers("violations");

    /** The count to expect. */
    public static final Column EXPECTED = Column.ofNumbers("expected");

    /** The p-value of the number of violations. */
    public static final Column P_KUPIEC = Column.ofNumbers("pKupiec");

    /** The p-value of their number and independence. */
    public static final Column P_CONDITIONAL_COVERAGE = Column.ofNumbers("pConditionalCoverage");

    /** The p-value of the expected shortfall not being too low. */
    public static final Column P_SHORTFALL = Column.ofNumbers("pShortfall");

    /**
     * The p-value of violations not being foreseeable.
     *
     * @since 0.2.0
     */
    public static final Column P_DYNAMIC_QUANTILE = Column.ofNumbers("pDynamicQuantile");

    /**
     * The p-value of the value at risk and the expected shortfall together.
     *
     * @since 0.2.0
     */
    public static final Column P_CALIBRATION = Column.ofNumbers("pCalibration");

    /**
     * The p-value of the expected shortfall not being too low, by Acerbi and Székely's minimally biased test.
     *
     * @since 0.2.0
     */
    public static final Column P_MINIMALLY_BIASED = Column.ofNumbers("pMinimallyBiased");

    /**
     * The p-value of a forecaster being among the best.
     *
     * @since 0.2.0
     */
    public static final Column P_CONFIDENCE_SET = Column.ofNumbers("pConfidenceSet");

    /**
     * The mean FZ0 loss of the value at risk and the expected shortfall.
     *
     * @since 0.2.0
     */
    public static final Column FZ_LOSS = Column.ofNumbers("fzLoss");

    /**
     * The most violations that are allowed.
     *
     * @since 0.2.0
     */
    public static final Column LIMIT = Column.ofNumbers("limit");

    /**
     * {@code pass}, {@code fail} or {@code too short}.
     *
     * @since 0.2.0
     */
    public static final Column VERDICT = new Column("verdict", String.class);

    /** The p-value of episodes being no worse on average than a measure. */
    public static final Column P_MEAN = Column.ofNumbers("pMean");

    /** The p-value of their ranks being uniform. */
    public static final Column P_UNIFORM = Column.ofNumbers("pUniform");

    /** The mean quantile loss. */
    public static final Column QUANTILE_LOSS = Column.ofNumbers("quantileLoss");

    /** The place of a model among those compared. */
    public static final Column RANK = Column.ofNumbers("rank");

    /** The largest value of an episode. */
    public static final Column PEAK = Column.ofNumbers("peak");

    /** The sum of an episode's values. */
    public static final Column SUM = Column.ofNumbers("sum");

    /** The sum of its positive values. */
    public static final Column POSITIVE_SUM = Column.ofNumbers("positiveSum");

    /** The sum of its exceedances. */
    public static final Column EXCEEDANCE_SUM = Column.ofNumbers("exceedanceSum");

    /** The measure M1. */
    public static final Column M1 = Column.ofNumbers("m1");

    /** The measure M2. */
    public static final Column M2 = Column.ofNumbers("m2");

    /** The measure M3. */
    public static final Column M3 = Column.ofNumbers("m3");

    /** A place in the series, counted from 1. */
    public static final Column N = Column.ofNumbers("n");

    /** The number of largest values used. */
    public static final Column K = Column.ofNumbers("k");

    /** A threshold. */
    public static final Column THRESHOLD = Column.ofNumbers("threshold");

    /** The quantile of a threshold. */
    public static final Column QUANTILE = Column.ofNumbers("quantile");

    /** The shape ξ. */
    public static final Column SHAPE = Column.ofNumbers("shape");

    /** The extremal index θ. */
    public static final Column THETA = Column.ofNumbers("theta");

    /** What the data show. */
    public static final Column OBSERVED = Column.ofNumbers("observed");

    /** What the fitted law gives. */
    public static final Column MODEL = Column.ofNumbers("model");

    /** A plotting position. */
    public static final Column PROBABILITY = Column.ofNumbers("probability");

    /** The fitted probability of an observation. */
    public static final Column MODEL_PROBABILITY = Column.ofNumbers("modelProbability");

    /** Twice the fall in the log-likelihood. */
    public static final Column DEVIANCE = Column.ofNumbers("deviance");

    /** The mean excess over a threshold. */
    public static final Column MEAN_EXCESS = Column.ofNumbers("meanExcess");

    /** The number of records. */
    public static final Column RECORDS = Column.ofNumbers("records");

    /** The rate of exceedances. */
    public static final Column INTENSITY = Column.ofNumbers("intensity");

    /** A lag, in steps. */
    public static final Column LAG = Column.ofNumbers("lag");

    /** The autocorrelation at that lag. */
    public static final Column AUTOCORRELATION = Column.ofNumbers("autocorrelation");

    /** The half-width of the band of independent values. */
    public static final Column BAND = Column.ofNumbers("band");

    /** A scale j of the max-spectrum. */
    public static final Column SCALE = Column.ofNumbers("scale");

    /** The max-spectrum of the shuffled series. */
    public static final Column PERMUTED = Column.ofNumbers("permuted");

    /** The least of the estimates at a scale. */
    public static final Column MINIMUM = Column.ofNumbers("minimum");

    /** Their lower quartile. */
    public static final Column QUARTILE1 = Column.ofNumbers("quartile1");

    /** Their upper quartile. */
    public static final Column QUARTILE3 = Column.ofNumbers("quartile3");

    /** Their greatest. */
    public static final Column MAXIMUM = Column.ofNumbers("maximum");

    /** Whether a scale is in the chosen range. */
    public static final Column CHOSEN = new Column("chosen", Boolean.class);

    /** The first scale of a range. */
    public static final Column FROM_SCALE = Column.ofNumbers("fromScale");

    /** The last scale of a range. */
    public static final Column TO_SCALE = Column.ofNumbers("toScale");

    /** A p-value. */
    public static final Column P = Column.ofNumbers("p");

    /** The ratios of the largest value to the sum, for the powers 1 to 4. */
    public static final List<Column> POWERS = IntStream.rangeClosed(1, 4)
            .mapToObj(power -> Column.ofNumbers("power" + power))
            .toList();

    /**
     * The chance that an extreme is followed by another.
     *
     * @since 0.2.0
     */
    public static final Column EXTREMOGRAM = Column.ofNumbers("extremogram");

    /**
     * The least that independent data would likely give.
     *
     * @since 0.2.0
     */
    public static final Column BAND_LOW = Column.ofNumbers("bandLow");

    /**
     * The most that they would.
     *
     * @since 0.2.0
     */
    public static final Column BAND_HIGH = Column.ofNumbers("bandHigh");

    /**
     * The tail dependence χ.
     *
     * @since 0.2.0
     */
    public static final Column CHI = Column.ofNumbers("chi");

    /**
     * The coefficient of tail dependence η.
     *
     * @since 0.2.0
     */
    public static final Column ETA = Column.ofNumbers("eta");

    /**
     * What belongs to two series being beyond their levels at once.
     *
     * @since 0.2.0
     */
    public static final Column BOTH = Column.ofNumbers("both");

    /**
     * What belongs to at least one being so.
     *
     * @since 0.2.0
     */
    public static final Column EITHER = Column.ofNumbers("either");

    /**
     * A level of the first series of a pair.
     *
     * @since 0.2.0
     */
    public static final Column FIRST = Column.ofNumbers("first");

    /**
     * A level of the second.
     *
     * @since 0.2.0
     */
    public static final Column SECOND = Column.ofNumbers("second");

    /**
     * How far an AIC lies over the best.
     *
     * @since 0.2.0
     */
    public static final Column DELTA_AIC = Column.ofNumbers("deltaAic");

    /**
     * A part of a whole.
     *
     * @since 0.2.0
     */
    public static final Column SHARE = Column.ofNumbers("share");

    /**
     * The middle of a distribution.
     *
     * @since 0.2.0
     */
    public static final Column MEDIAN = Column.ofNumbers("median");

    /**
     * The mean when another series is past its level.
     *
     * @since 0.2.0
     */
    public static final Column MEAN_BEYOND = Column.ofNumbers("meanBeyond");

    /**
     * The name of one of several series.
     *
     * @since 0.2.0
     */
    public static final Column SERIES = new Column("series", String.class);

    /**
     * The steps by which the first series of a pair leads the second.
     *
     * @since 0.2.0
     */
    public static final Column LEAD = Column.ofNumbers("lead");

    /**
     * The lower end of the range in which a value mostly lies.
     *
     * @since 0.2.0
     */
    public static final Column LOW = Column.ofNumbers("low");

    /**
     * Its upper end.
     *
     * @since 0.2.0
     */
    public static final Column HIGH = Column.ofNumbers("high");

    /**
     * The p-value of a likelihood-ratio test.
     *
     * @since 0.2.0
     */
    public static final Column P_LIKELIHOOD_RATIO = Column.ofNumbers("pLikelihoodRatio");

    /**
     * The model with which a fit is compared, in words.
     *
     * @since 0.2.0
     */
    public static final Column AGAINST = new Column("against", String.class);

    /**
     * By how much a fit's AIC is under that of another model; positive if the fit is the better.
     *
     * @since 0.2.0
     */
    public static final Column AIC_GAIN = Column.ofNumbers("aicGain");

    /**
     * An L-skewness.
     *
     * @since 0.2.0
     */
    public static final Column L_SKEWNESS = Column.ofNumbers("lSkewness");

    /**
     * An L-kurtosis.
     *
     * @since 0.2.0
     */
    public static final Column L_KURTOSIS = Column.ofNumbers("lKurtosis");

    /**
     * The expected loss to a layer in a year.
     *
     * @since 0.2.0
     */
    public static final Column ANNUAL_LOSS = Column.ofNumbers("annualLoss");

    private Columns() {}
}

package io.evt.core.result;

/**
 * The answers that programs read from results: {@code result.get(Keys.SHAPE)}. Methods write them by the same keys.
 */
public final class Keys {
    /** The shape ξ of the tail. */
    public static final Key<Estimate> SHAPE = Key.value("shape");

    /** The scale σ of a fitted law. */
    public static final Key<Estimate> SCALE = Key.value("scale");

    /** The extremal index θ. */
    public static final Key<Estimate> THETA = Key.value("theta");

    /** The max-spectrum's θ with the spread of its shuffles. */
    public static final Key<Estimate> PERMUTATION_SPREAD = Key.value("permutationSpread");

    /** The extremal index once the annual cycle is taken out. */
    public static final Key<Estimate> THETA_NET_OF_SEASON = Key.value("thetaNetOfSeason");

    /** The share of the extremes that fall in the {@link #SEASON}. */
    public static final Key<Estimate> SEASON_SHARE = Key.value("seasonShare");

    /** The mean time from an episode's first exceedance to the end of its last, in the {@link #DURATION_UNIT}. */
    public static final Key<Estimate> DURATION = Key.value("duration");

    /** M3 of an episode that starts at today's volatility. */
    public static final Key<Estimate> M3_NOW = Key.level("m3Now");

    /** The threshold. */
    public static final Key<Estimate> THRESHOLD = Key.level("threshold");

    /** The end point of a bounded tail. */
    public static final Key<Estimate> END_POINT = Key.level("endPoint");

    /** The number of values over the threshold. */
    public static final Key<Estimate> EXCEEDANCES = Key.value("exceedances");

    /** The number of clusters. */
    public static final Key<Estimate> CLUSTERS = Key.value("clusters");

    /** The p-value of a fit's covariates. */
    public static final Key<Estimate> P_LIKELIHOOD_RATIO = Key.value("pLikelihoodRatio");

    /** The mean sum of an episode's values. */
    public static final Key<Estimate> M1 = Key.level("m1");

    /** The mean sum of its positive values. */
    public static final Key<Estimate> M2 = Key.level("m2");

    /** The mean sum of its exceedances. */
    public static final Key<Estimate> M3 = Key.level("m3");

    /** The mean exceedance over θ. */
    public static final Key<Estimate> M4 = Key.level("m4");

    /** The mean of the values over the threshold. */
    public static final Key<Estimate> MEAN_EXCEEDANCE = Key.level("meanExceedance");

    /** The number of windows on which a backtest's model failed. */
    public static final Key<Estimate> FAILED_WINDOWS = Key.value("failedWindows");

    /** The confidence level of the intervals. */
    public static final Key<Double> CONFIDENCE = Key.setting("confidence", Double.class);

    /** The part of the year in which most extremes come, if they have an annual cycle. */
    public static final Key<String> SEASON = Key.setting("season", String.class);

    /** The unit of the {@link #DURATION}: {@code hours}, {@code days} or {@code steps}. */
    public static final Key<String> DURATION_UNIT = Key.setting("durationUnit", String.class);

    /** How the threshold was chosen. */
    public static final Key<String> THRESHOLD_RULE = Key.setting("thresholdRule", String.class);

    /** The run length that ends a cluster. */
    public static final Key<Integer> RUN = Key.setting("run", Integer.class);

    /** The unit of return periods: {@link #YEARS}, or {@code blocks}. */
    public static final Key<String> PERIOD_UNIT = Key.setting("periodUnit", String.class);

    /** The number of steps that a forecast covers. */
    public static final Key<Integer> HORIZON = Key.setting("horizon", Integer.class);

    /** How a forecast adds up those steps. */
    public static final Key<String> QUANTITY = Key.setting("quantity", String.class);

    /** The number of values behind a forecast, if not all. */
    public static final Key<Integer> VALUES_USED = Key.setting("valuesUsed", Integer.class);

    /** The first day that a backtest forecast. */
    public static final Key<String> FIRST_TARGET = Key.setting("firstTarget", String.class);

    /**
     * The name of the first series of a pair.
     *
     * @since 0.2.0
     */
    public static final Key<String> FIRST = Key.setting("first", String.class);

    /**
     * The name of the second.
     *
     * @since 0.2.0
     */
    public static final Key<String> SECOND = Key.setting("second", String.class);

    /**
     * The name of the series on which the others are conditioned.
     *
     * @since 0.2.0
     */
    public static final Key<String> GIVEN = Key.setting("given", String.class);

    /**
     * The share of one series' extremes that come with one of another's.
     *
     * @since 0.2.0
     */
    public static final Key<Estimate> SHARE = Key.value("share");

    /**
     * The quantile over which a pair's values count as extreme.
     *
     * @since 0.2.0
     */
    public static final Key<Double> QUANTILE = Key.setting("quantile", Double.class);

    /**
     * Akaike's criterion of a fit.
     *
     * @since 0.2.0
     */
    public static final Key<Estimate> AIC = Key.value("aic");

    /** The return levels. */
    public static final Key<Table> RETURN_LEVELS =
            Key.table("returnLevels", Columns.PERIOD, Columns.VALUE, Columns.LOWER, Columns.UPPER);

    /** The return period of each value that was asked about. */
    public static final Key<Table> RETURN_PERIODS = Key.table("returnPeriods", Columns.VALUE, Columns.PERIOD);

    /** The chance that each value is passed within a design life. */
    public static final Key<Table> DESIGN_LIFE = Key.table("designLife", Columns.VALUE, Columns.LIFE, Columns.CHANCE);

    /** The value at risk and the expected shortfall at each level. */
    public static final Key<Table> RISK = Key.table("risk", Columns.LEVEL, Columns.VAR, Columns.ES);

    /** The tests of a VaR model at each level. */
    public static final Key<Table> BACKTEST = Key.table(
            "backtest",
            Columns.LEVEL,
            Columns.FORECASTS,
            Columns.VIOLATIONS,
            Columns.EXPECTED,
            Columns.P_KUPIEC,
            Columns.P_CONDITIONAL_COVERAGE,
            Columns.P_SHORTFALL,
            Columns.QUANTILE_LOSS);

    /**
     * The p-values of {@link #BACKTEST} that rest on a large-sample law there, exact or simulated.
     *
     * @since 0.2.0
     */
    public static final Key<Table> EXACT_TESTS = Key.table(
            "exactTests",
            Columns.LEVEL,
            Columns.P_KUPIEC,
            Columns.P_CONDITIONAL_COVERAGE,
            Columns.P_DYNAMIC_QUANTILE,
            Columns.P_CALIBRATION);

    /**
     * The test of a trading desk's last 250 days at 0.975 and 0.99.
     *
     * @since 0.2.0
     */
    public static final Key<Table> FRTB =
            Key.table("frtb", Columns.LEVEL, Columns.FORECASTS, Columns.VIOLATIONS, Columns.LIMIT, Columns.VERDICT);

    /** The place of a VaR model among those backtested with it. */
    public static final Key<Table> RANKING = Key.table("ranking", Columns.RANK);

    /** The worst episodes. */
    public static final Key<Table> WORST_CLUSTERS =
            Key.table("worstClusters", Columns.PEAK, Columns.SUM, Columns.POSITIVE_SUM, Columns.EXCEEDANCE_SUM);

    /** The tests of the cluster measures. */
    public static final Key<Table> CLUSTER_BACKTEST = Key.table("clusterBacktest", Columns.P_MEAN, Columns.P_UNIFORM);

    /** The figures of a simulation study. */
    public static final Key<Table> STUDY = Key.table("study");

    /**
     * The chance that an extreme is followed by another, at each lag.
     *
     * @since 0.2.0
     */
    public static final Key<Table> EXTREMOGRAM =
            Key.table("extremogram", Columns.LAG, Columns.EXTREMOGRAM, Columns.BAND_LOW, Columns.BAND_HIGH);

    /**
     * The tail dependence χ of a pair.
     *
     * @since 0.2.0
     */
    public static final Key<Estimate> CHI = Key.value("chi");

    /**
     * The coefficient of tail dependence η of a pair.
     *
     * @since 0.2.0
     */
    public static final Key<Estimate> ETA = Key.value("eta");

    /**
     * The standard deviation of the next step, in a model that follows it.
     *
     * @since 0.2.0
     */
    public static final Key<Estimate> VOLATILITY = Key.value("volatility");

    /**
     * χ, η and the verdict on a pair, in one row.
     *
     * @since 0.2.0
     */
    public static final Key<Table> DEPENDENCE =
            Key.table("dependence", Columns.CHI, Columns.ETA, Columns.VERDICT, Columns.LEAD);

    /**
     * How seldom both of a pair, or either, pass their own levels of each period.
     *
     * @since 0.2.0
     */
    public static final Key<Table> JOINT_PERIODS =
            Key.table("jointPeriods", Columns.PERIOD, Columns.BOTH, Columns.EITHER);

    /**
     * How seldom both of a pair, or either, pass given values.
     *
     * @since 0.2.0
     */
    public static final Key<Table> JOINT_VALUES =
            Key.table("jointValues", Columns.FIRST, Columns.SECOND, Columns.BOTH, Columns.EITHER);

    /**
     * The chances of that in one step.
     *
     * @since 0.2.0
     */
    public static final Key<Table> JOINT_CHANCES =
            Key.table("jointChances", Columns.FIRST, Columns.SECOND, Columns.BOTH, Columns.EITHER);

    /**
     * The place of a model among those fitted with it.
     *
     * @since 0.2.0
     */
    public static final Key<Table> MODELS = Key.table("models", Columns.DELTA_AIC);

    /**
     * What the other series do when one is extreme.
     *
     * @since 0.2.0
     */
    public static final Key<Table> STRESS = Key.table("stress", Columns.SERIES, Columns.MEDIAN, Columns.MEAN_BEYOND);

    /**
     * Each holding's part of a portfolio's expected shortfall.
     *
     * @since 0.2.0
     */
    public static final Key<Table> CONTRIBUTIONS =
            Key.table("contributions", Columns.SERIES, Columns.LEVEL, Columns.ES, Columns.SHARE);

    /** The {@link #PERIOD_UNIT} of a series whose year is known. */
    public static final String YEARS = "years";

    /**
     * The {@link Columns#VERDICT} of a test that was passed.
     *
     * @since 0.2.0
     */
    public static final String PASS = "pass";

    /**
     * The {@link Columns#VERDICT} of a test that was failed.
     *
     * @since 0.2.0
     */
    public static final String FAIL = "fail";

    private Keys() {}
}

package io.evt.analysis;

import io.evt.analysis.choice.Amount;
import io.evt.analysis.choice.Choice;
import io.evt.analysis.choice.Choices;
import io.evt.analysis.choice.Defaults;
import io.evt.analysis.choice.Term;
import io.evt.analysis.recipe.ForecastColumns;
import io.evt.core.result.Control;
import io.evt.core.result.DetailKeys;
import io.evt.core.result.Key;
import io.evt.core.result.Notice;
import io.evt.core.result.Remedy;
import io.evt.core.result.Require;
import io.evt.core.result.SettingException;
import io.evt.core.result.Table;
import io.evt.core.series.Blocking;
import io.evt.core.series.QuietYears;
import io.evt.core.series.Separation;
import io.evt.core.subject.Panel;
import io.evt.estimators.fit.ClusterAdjustment;
import io.evt.estimators.fit.GevFitter;
import io.evt.estimators.fit.IntervalMethod;
import io.evt.estimators.laws.LawFamily;
import io.evt.estimators.posterior.Prior;
import io.evt.estimators.posterior.RecommendedLevels;
import io.evt.joint.portfolio.Portfolio;
import io.evt.risk.layer.Layer;
import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * A question about a series, for an {@link Analyst} to answer. It is immutable, and can be sent to another process:
 *
 * <pre>{@code Request.gpd().withQuantile(0.95).withDeclustering().withPeriods(10, 100)}</pre>
 *
 * <p>Whatever is not chosen is chosen as the command line chooses it. A choice that is out of range, or of no use to this kind
 * of request, throws a {@link SettingException} at once. Thresholds and values are in the sign in which results are shown:
 * losses are positive, and minima keep their own sign.
 *
 * @since 0.2.0
 */
public final class Request implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Question.Kind kind;
    private final Choices choices;

    private Request(Question.Kind kind, Choices choices) {
        this.kind = kind;
        this.choices = choices;
    }

    /** Asks for the first screen of a {@link Report}: the answers that suit this kind of series. */
    public static Request report() {
        return new Request(Question.Kind.REPORT, Choices.NONE);
    }

    /** Asks for a summary, the mean excess, records, the maximum-to-sum ratio and autocorrelations. */
    public static Request explore() {
        return new Request(Question.Kind.EXPLORE, Choices.NONE);
    }

    /** Asks for the shape ξ of the tail. */
    public static Request tail() {
        return new Request(Question.Kind.TAIL, Choices.NONE);
    }

    /** Asks for the extremal index θ. */
    public static Request theta() {
        return new Request(Question.Kind.THETA, Choices.NONE);
    }

    /** Asks for the {@linkplain RecommendedLevels recommended return levels}, which are those of a report. */
    public static Request levels() {
        return new Request(Question.Kind.LEVELS, Choices.NONE);
    }

    /** Asks for the GEV of block maxima, by {@code likelihood}, {@code l-moments}, {@code penalised} or {@code bayes}. */
    public static Request gev() {
        return new Request(Question.Kind.GEV, Choices.NONE);
    }

    /** Asks for the GPD of the peaks over a threshold, by {@code likelihood}, {@code pwm}, {@code moment} or {@code bayes}. */
    public static Request gpd() {
        return new Request(Question.Kind.GPD, Choices.NONE);
    }

    /** Asks for the Poisson process of the peaks, as the GEV of a year's maximum. */
    public static Request pointProcess() {
        return new Request(Question.Kind.POINT_PROCESS, Choices.NONE);
    }

    /** Asks for the GEV from the largest values of each block; without blocks, from the series and its further columns. */
    public static Request rLargest() {
        return new Request(Question.Kind.R_LARGEST, Choices.NONE);
    }

    /** Asks for a log-ACD model of the durations between exceedances: {@code linear}, {@code plain} or {@code log}. */
    public static Request acd() {
        return new Request(Question.Kind.ACD, Choices.NONE);
    }

    /** Asks for the marked Hawkes process of the exceedances. */
    public static Request hawkes() {
        return new Request(Question.Kind.HAWKES, Choices.NONE);
    }

    /** Asks for a model of the volatility: {@code garch} or {@code gjr}. */
    public static Request garch() {
        return new Request(Question.Kind.GARCH, Choices.NONE);
    }

    /** Asks for the clusters of extremes, what an episode costs, and the backtest of that. */
    public static Request clusters() {
        return new Request(Question.Kind.CLUSTERS, Choices.NONE);
    }

    /** Asks for the value at risk and the expected shortfall of the next step. */
    public static Request risk() {
        return new Request(Question.Kind.RISK, Choices.NONE);
    }

    /** Asks for VaR models rolled through history, tested and ranked. */
    public static Request backtest() {
        return new Request(Question.Kind.BACKTEST, Choices.NONE);
    }

    /**
     * Asks for the tests of forecasts that stand in further columns, each beside the loss of its day. It needs
     * {@link #withVarLevels}. The series is the losses, or profit and loss if its lower tail is studied.
     *
     * @param varColumns one for each forecaster; with several levels, each forecaster's columns in their order
     * @since 0.2.0
     */
    public static Request validate(String... varColumns) {
        Require.atLeast("The number of VaR columns", varColumns.length, 1);
        return new Request(Question.Kind.VALIDATE, Choices.NONE).withList(Choice.VAR_COLUMNS, List.of(varColumns));
    }

    /**
     * Asks of each pair of a {@link Panel} whether its extremes come together, and how seldom. Values come in pairs, one for each series.
     *
     * @since 0.2.0
     */
    public static Request joint() {
        return new Request(Question.Kind.JOINT, Choices.NONE);
    }

    /**
     * Asks for laws of a {@link Panel} of two: {@code logistic}, {@code asymmetric}, {@code negative} and {@code husler-reiss}, compared by AIC.
     *
     * @since 0.2.0
     */
    public static Request logistic() {
        return new Request(Question.Kind.LOGISTIC, Choices.NONE);
    }

    /**
     * Asks what the other series of a {@link Panel} do when one is extreme: the first, or that of {@link #withGiven}.
     *
     * @since 0.2.0
     */
    public static Request conditional() {
        return new Request(Question.Kind.CONDITIONAL, Choices.NONE);
    }

    /**
     * Asks for the laws of {@link LawFamily}, fitted by L-moments side by side. A record of many values a year is cut into years.
     *
     * @since 0.2.0
     */
    public static Request laws() {
        return new Request(Question.Kind.LAWS, Choices.NONE);
    }

    /**
     * Asks how much likelier and more intense an event has become, by {@code shift} and {@code scaling}. The event is the last
     * extreme, or that of {@link #withValues}.
     *
     * @param covariate a further column, or {@code time}
     *
     * @since 0.2.0
     */
    public static Request attribute(String covariate) {
        return new Request(Question.Kind.ATTRIBUTE, Choices.NONE).with(Choice.COVARIATE, covariate);
    }

    /**
     * Asks for the price of each layer, and for the year's totals at the {@linkplain #withVarLevels levels}, by default up to 0.995.
     *
     * @since 0.2.0
     */
    public static Request layer(Layer... layers) {
        Require.atLeast("The number of layers", layers.length, 1);
        return new Request(Question.Kind.LAYER, Choices.NONE).withList(Choice.LAYERS, List.of(layers));
    }

    private <T> Request with(Choice<T> choice, T value) {
        if (!question().takes().contains(choice)) {
            throw new SettingException(
                    "The request '%{request}' takes no %{choice}.", question().name(), choice.words());
        }
        return new Request(kind, choices.with(choice, value));
    }

    private <T> Request withEntry(Choice<Map<String, T>> choice, String name, T value) {
        Map<String, T> more = new LinkedHashMap<>(choices.or(choice, Map.of()));
        more.put(Objects.requireNonNull(name), Objects.requireNonNull(value));
        return with(choice, more);
    }

    /** An empty list leaves the choice as it was. */
    private <T> Request withList(Choice<List<T>> choice, List<T> values) {
        return values.isEmpty() ? this : with(choice, values);
    }

    private static List<Double> checked(double[] numbers, DoubleUnaryOperator check) {
        return Arrays.stream(numbers).map(check).distinct().boxed().toList();
    }

    /** Returns this request with its methods: ids of the catalog, ways to fit a model, or {@code all}. */
    public Request withMethods(String... ids) {
        return withList(Choice.METHODS, List.of(ids));
    }

    /** Returns this request with a parameter of its methods, as a user would write it. */
    public Request withParameter(String name, String value) {
        return withEntry(Choice.PARAMETERS, name, value);
    }

    /** Returns this request with the threshold at a level. */
    public Request withThreshold(double level) {
        return with(Choice.THRESHOLD, Require.finite("threshold", level));
    }

    /** Returns this request with the threshold at a quantile. 0.95 leaves the most extreme 5%, as does 0.05 for a lower tail. */
    public Request withQuantile(double quantile) {
        return with(Choice.QUANTILE, Require.probability("quantile", quantile));
    }

    /** Returns this request with the confidence level of its intervals, in place of 0.95. */
    public Request withConfidence(double level) {
        return with(Choice.CONFIDENCE, Require.probability("confidence", level));
    }

    /** Returns this request with the seed of everything random. */
    public Request withSeed(long seed) {
        return with(Choice.SEED, seed);
    }

    /** Returns this request with, or without, the long tables of {@link DetailKeys}. */
    public Request withDetails(boolean wanted) {
        return with(Choice.DETAILS, wanted);
    }

    /**
     * Returns this request with some of the long tables. Others that cost much are then not computed.
     *
     * @since 0.2.0
     */
    public Request withDetails(List<Key<Table>> tables) {
        return withDetails(true)
                .with(Choice.WANTED_DETAILS, tables.stream().map(Key::name).toList());
    }

    /**
     * Returns this request with its long tables meant only for the report's charts. What those do not show may be left out.
     *
     * @since 0.2.0
     */
    public Request withChartsOnly() {
        return with(Choice.CHARTS_ONLY, true);
    }

    /** Returns this request with its return periods, in place of 2, 10, 20, 50 and 100. */
    public Request withPeriods(double... periods) {
        return withList(Choice.PERIODS, checked(periods, period -> Require.positive("period", period)));
    }

    /** Returns this request with values whose return periods are wanted; for a forecast, whose chances of being passed. */
    public Request withValues(double... values) {
        return withList(
                Choice.VALUES,
                Arrays.stream(values)
                        .mapToObj(value -> Require.finite("value", value))
                        .toList());
    }

    /** Returns this request with the years within which the chance of passing a value is wanted, in place of 50. */
    public Request withDesignLife(double years) {
        return with(Choice.LIFE, Require.positive("life", years));
    }

    /** Returns this request with the prior of the method {@code bayes}, in place of the flat one. */
    public Request withPrior(Prior prior) {
        return with(Choice.PRIOR, prior);
    }

    /** Returns this request with the kind of a fit's intervals, in place of the profile likelihood. */
    public Request withIntervals(IntervalMethod method) {
        return with(Choice.INTERVALS, method);
    }

    /** Returns this request with the number of refits behind a fit's bootstrap and its test, in place of 500; for the conditional model, 200. */
    public Request withResamples(int count) {
        return with(Choice.RESAMPLES, Require.atLeast("resamples", count, 0));
    }

    /** Returns this request with the blocks whose largest values are fitted. */
    public Request withBlocks(Blocking blocks) {
        return with(Choice.BLOCKS, blocks);
    }

    /** Returns this request with r, the number of largest values of each block, in place of 3 or of every column. */
    public Request withLargest(int r) {
        return with(Choice.LARGEST, Require.atLeast("r", r, 1));
    }

    /** Returns this request with a linear trend of the location in {@code time}: years, or else values, since the first. */
    public Request withLocationTrend() {
        return with(Choice.LOCATION_TREND, true);
    }

    /** Returns this request with a linear trend of the log-scale. */
    public Request withScaleTrend() {
        return with(Choice.SCALE_TREND, true);
    }

    /** Returns this request with the covariates of the location. Each is a further column, on which it depends linearly or,
     * if that holds text, by category; or {@code harmonics:N}, {@code category:C}, or {@code spline:C[:N]} of a column or of {@code time}. */
    public Request withLocationCovariates(String... columns) {
        return withList(Choice.LOCATION_COVARIATES, List.of(columns));
    }

    /** Returns this request with the covariates of the log-scale, written as those of the location are. */
    public Request withScaleCovariates(String... columns) {
        return withList(Choice.SCALE_COVARIATES, List.of(columns));
    }

    /** Returns this request with the levels given at this value of a covariate, not its last; for a trend, also of {@code year}. */
    public Request withReference(String covariate, double value) {
        return withEntry(Choice.REFERENCE, covariate, Require.finite(covariate, value));
    }

    /** Returns this request with only the peak of each cluster fitted. */
    public Request withDeclustering() {
        return with(Choice.DECLUSTERING, true);
    }

    /** Returns this request with the number of quiet values that end a cluster. A fit is then declustered. */
    public Request withRun(int length) {
        return withRun(Separation.ofSteps(length));
    }

    /**
     * Returns this request with the quiet steps or the time that ends a cluster. A fit is then declustered.
     *
     * @since 0.2.0
     */
    public Request withRun(Separation separation) {
        return with(Choice.RUN, separation);
    }

    /** Returns this request with the levels of a GPD adjusted for clustering, by the intervals estimate of θ. */
    public Request withAdjustment(ClusterAdjustment adjustment) {
        return with(Choice.ADJUSTMENT, adjustment);
    }

    /** Returns this request with the levels of a GPD adjusted for clustering, by a given θ. */
    public Request withAdjustment(ClusterAdjustment adjustment, double theta) {
        adjustment.rateFactor(theta); // it refuses a θ outside 0 to 1
        return withAdjustment(adjustment).with(Choice.THETA, theta);
    }

    /** Returns this request for a log-ACD model of values that are the durations themselves. */
    public Request withDurations() {
        return with(Choice.DURATIONS, true);
    }

    /** Returns this request for durations, with the further column of the size that ends each. */
    public Request withDurations(String marks) {
        return withDurations().with(Choice.MARKS, marks);
    }

    /** Returns this request for a GARCH model whose mean is 0. */
    public Request withZeroMean() {
        return with(Choice.ZERO_MEAN, true);
    }

    /** Returns this request with the number of values behind each rolling fit, in place of 1000; or behind a forecast. */
    public Request withWindow(int size) {
        return with(Choice.WINDOW, Require.atLeast("window", size, Defaults.FEWEST_VALUES));
    }

    /** Returns this request with the number of sub-samples in which records are counted, in place of 4. */
    public Request withParts(int count) {
        return with(Choice.PARTS, Require.atLeast("parts", count, 1));
    }

    /** Returns this request with the cluster measures tested by a bootstrap that stays valid if their variance is infinite. */
    public Request withSubsampling() {
        return with(Choice.SUBSAMPLING, true);
    }

    /** Returns this request with the levels of the VaR, in place of 0.95, 0.99 and 0.995. */
    public Request withVarLevels(double... levels) {
        if (Arrays.stream(levels).anyMatch(level -> (level > 0 && level < 0.5) || (level >= 50 && level < 100))) {
            throw new SettingException(
                    "The level is the chance of staying within the VaR: for the worst 1%%, give 0.99.");
        }
        return withList(Choice.LEVELS, checked(levels, level -> Require.probability("level", level)));
    }

    /** Returns this request with the number of steps that a forecast covers. */
    public Request withHorizon(int steps) {
        return with(Choice.HORIZON, Require.atLeast("horizon", steps, 1));
    }

    /** Returns this request with the simulated paths behind a horizon, in place of 100,000, or 5000 in a backtest. */
    public Request withPaths(int count) {
        return with(Choice.PATHS, Require.atLeast("paths", count, 100));
    }

    /** Returns this request with the value held, or for differences the units held, for a VaR and ES in money. */
    public Request withPosition(double size) {
        if (size < 0) {
            throw new SettingException(Notice.of(SettingException.CODE, "A position is a size, but is %{value}.", size)
                    .remedy(Remedy.of("for a short position, study the gains")
                            .setting(Control.POSITION, -size)
                            .setting(Control.TAIL, "upper")));
        }
        return with(Choice.POSITION, Require.positive("position", size));
    }

    /**
     * Returns this request with the columns of the ES, one for each of the VaR. {@code none} stands for one that is lacking.
     *
     * @since 0.2.0
     */
    public Request withShortfallColumns(String... columns) {
        return withList(Choice.ES_COLUMNS, List.of(columns));
    }

    /**
     * Returns this request with the columns of the chance that each forecaster gave to a loss as large as the day's.
     * {@code none} stands for one that is lacking.
     *
     * @since 0.2.0
     */
    public Request withChanceColumns(String... columns) {
        return withList(Choice.CHANCE_COLUMNS, List.of(columns));
    }

    /**
     * Returns this request for the {@link Portfolio} that holds the named series of a {@link Panel} at these weights.
     *
     * @since 0.2.0
     */
    public Request withWeights(Map<String, Double> weights) {
        Require.atLeast("The number of weights", weights.size(), 1);
        return with(Choice.WEIGHTS, new LinkedHashMap<>(weights));
    }

    /**
     * Returns this request with the series on which the others are conditioned.
     *
     * @since 0.2.0
     */
    public Request withGiven(String series) {
        return with(Choice.GIVEN, series);
    }

    /**
     * Returns this request with a threshold for each series of a pair.
     *
     * @since 0.2.0
     */
    public Request withThresholds(double first, double second) {
        return with(
                Choice.THRESHOLDS, List.of(Require.finite("threshold", first), Require.finite("threshold", second)));
    }

    /**
     * Returns this request with stress scenarios at these quantiles of the given series. Periods and values name scenarios too.
     *
     * @since 0.2.0
     */
    public Request withScenarios(double... quantiles) {
        return withList(Choice.SCENARIOS, checked(quantiles, quantile -> Require.probability("level", quantile)));
    }

    /**
     * Returns this request for a conditional model that need not stay between perfect negative and positive dependence.
     *
     * @since 0.2.0
     */
    public Request withoutConstraint() {
        return with(Choice.UNCONSTRAINED, true);
    }

    /**
     * Returns this request with the shape fixed, and tested.
     *
     * @since 0.2.0
     */
    public Request withShape(double shape) {
        GevFitter.withDefaults().withShape(shape); // it refuses a shape that no fit can have
        return with(Choice.SHAPE, shape);
    }

    /**
     * Returns this request with a linear trend of the shape.
     *
     * @since 0.2.0
     */
    public Request withShapeTrend() {
        return with(Choice.SHAPE_TREND, true);
    }

    /**
     * Returns this request with the covariates of the shape, written as those of the location are, or as {@code time}.
     *
     * @since 0.2.0
     */
    public Request withShapeCovariates(String... terms) {
        return withList(Choice.SHAPE_COVARIATES, List.of(terms));
    }

    /**
     * Returns this request with a threshold that follows covariates, which are written as those of the shape are. It stays at one
     * quantile: 0.95, or that of {@link #withQuantile}.
     *
     * @since 0.2.0
     */
    public Request withThresholdCovariates(String... terms) {
        return withList(Choice.THRESHOLD_COVARIATES, List.of(terms));
    }

    /**
     * Returns this request with the levels given for this category of a covariate, not its last.
     *
     * @since 0.2.0
     */
    public Request withReference(String covariate, String category) {
        return withEntry(Choice.REFERENCE_LABELS, covariate, category);
    }

    /**
     * Returns this request with what is remembered of the years that have no value, in place of what a file's historic peaks
     * suggest. With no statement, those peaks are left out.
     *
     * @since 0.2.0
     */
    public Request withHistory(QuietYears... statements) {
        return with(Choice.HISTORY, List.of(statements));
    }

    /**
     * Returns this request with the least value that is possible. Extremes on it are a mass of their own.
     *
     * @since 0.2.0
     */
    public Request withFloor(double floor) {
        return with(Choice.FLOOR, Require.finite("floor", floor));
    }

    /**
     * Returns this request with no floor, even if the values reach 0 and never pass it.
     *
     * @since 0.2.0
     */
    public Request withoutFloor() {
        return with(Choice.FLOOR, Double.NaN);
    }

    /**
     * Returns this request for the levels of moving windows of these lengths: their sums, or for minima their means.
     *
     * @since 0.2.0
     */
    public Request withWindows(Separation... lengths) {
        Map<String, Separation> distinct = new LinkedHashMap<>();
        Arrays.stream(lengths).forEach(length -> distinct.put(length.toString(), length));
        return withList(Choice.WINDOWS, List.copyOf(distinct.values()));
    }

    /**
     * Returns this request for the means of those windows, or else their sums.
     *
     * @since 0.2.0
     */
    public Request withWindowMeans(boolean means) {
        return with(Choice.WINDOW_MEANS, means);
    }

    /**
     * Returns this request with claims that reach a limit known only to be at least as large.
     *
     * @since 0.2.0
     */
    public Request withPolicyLimit(double limit) {
        return with(Choice.POLICY_LIMIT, new Amount(Require.positive("policy limit", limit), null));
    }

    /**
     * Returns this request with each claim's limit in a further column, where a blank is none.
     *
     * @since 0.2.0
     */
    public Request withPolicyLimit(String column) {
        return with(Choice.POLICY_LIMIT, Amount.of(column));
    }

    /**
     * Returns this request for whole losses that were reported only if they reached a deductible.
     *
     * @since 0.2.0
     */
    public Request withDeductible(double deductible) {
        return with(Choice.DEDUCTIBLE, new Amount(Require.positive("deductible", deductible), null));
    }

    /**
     * Returns this request with each claim's deductible in a further column, where a blank is none.
     *
     * @since 0.2.0
     */
    public Request withDeductible(String column) {
        return with(Choice.DEDUCTIBLE, Amount.of(column));
    }

    /**
     * Returns this request with claims, limits and deductibles brought to the prices of the last date, at a yearly rate such as 0.03.
     *
     * @since 0.2.0
     */
    public Request withInflation(double rate) {
        if (!(Math.abs(rate) < 1)) {
            throw new SettingException("The inflation is a share a year, such as 0.03, but is %{value}.", rate);
        }
        return with(Choice.INFLATION, new Amount(rate, null));
    }

    /**
     * Returns this request with them brought to the last value of a price index, which is a further column.
     *
     * @since 0.2.0
     */
    public Request withInflation(String index) {
        return with(Choice.INFLATION, Amount.of(index));
    }

    /**
     * Returns this request with Poisson counts of claims, or else negative binomial ones, whatever the record suggests.
     *
     * @since 0.2.0
     */
    public Request withPoissonCounts(boolean poisson) {
        return with(Choice.POISSON, poisson);
    }

    /**
     * Returns this request with the covariate of the past, in place of its first value. A time is a year.
     *
     * @since 0.2.0
     */
    public Request withPast(double covariate) {
        return with(Choice.PAST, Require.finite("past", covariate));
    }

    /**
     * Returns this request with the covariate of the present, in place of its last value.
     *
     * @since 0.2.0
     */
    public Request withPresent(double covariate) {
        return with(Choice.PRESENT, Require.finite("present", covariate));
    }

    /** Returns the further columns that must be read with the series. */
    public List<String> columns() {
        return Stream.of(
                        Term.columns(choices),
                        choices.find(Choice.COVARIATE).filter(name -> !name.equals(Term.TIME)).stream()
                                .toList(),
                        Stream.of(Choice.POLICY_LIMIT, Choice.DEDUCTIBLE, Choice.INFLATION)
                                .flatMap(amount -> choices.find(amount).stream())
                                .flatMap(Amount::columns)
                                .toList(),
                        choices.find(Choice.MARKS).stream().toList(),
                        ForecastColumns.named(choices))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** Returns how many of the last values are used, if not all. A fault before them need then not be read. */
    public OptionalInt valuesUsed() {
        return kind == Question.Kind.RISK && choices.has(Choice.WINDOW)
                ? OptionalInt.of(choices.or(Choice.WINDOW, 0))
                : OptionalInt.empty();
    }

    /** Returns whether the long tables were asked for. */
    public boolean wantsDetails() {
        return choices.isOn(Choice.DETAILS);
    }

    Question question() {
        return Question.of(kind);
    }

    Choices choices() {
        return choices;
    }

    @Override
    public String toString() {
        return "Request[" + question().name() + (choices.made().isEmpty() ? "" : ": " + choices) + "]";
    }
}

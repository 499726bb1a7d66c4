package io.evt.analysis.choice;

import io.evt.core.series.Blocking;
import io.evt.core.series.QuietYears;
import io.evt.core.series.Separation;
import io.evt.estimators.description.Description;
import io.evt.estimators.fit.ClusterAdjustment;
import io.evt.estimators.fit.IntervalMethod;
import io.evt.estimators.posterior.Prior;
import io.evt.risk.layer.Layer;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * One thing that a request can choose. The methods of {@code Request} say what each means.
 *
 * @param words its name in a message, which also tells it from the others
 * @param <T> the type of its value, which is immutable and serializable
 */
@SuppressWarnings("UnusedTypeParameter") // it ties a choice to its value in Choices
public record Choice<T>(String words) implements Serializable {
    public static final Choice<List<String>> METHODS = new Choice<>("methods");
    public static final Choice<Map<String, String>> PARAMETERS = new Choice<>("parameters");
    public static final Choice<Double> THRESHOLD = new Choice<>("threshold");
    public static final Choice<Double> QUANTILE = new Choice<>("threshold quantile");
    public static final Choice<Double> CONFIDENCE = new Choice<>("confidence level");
    public static final Choice<Long> SEED = new Choice<>("seed");
    public static final Choice<Boolean> DETAILS = new Choice<>("details");
    public static final Choice<Boolean> CHARTS_ONLY = new Choice<>("charts only");
    public static final Choice<List<Double>> PERIODS = new Choice<>("return periods");
    public static final Choice<List<Double>> VALUES = new Choice<>("values to ask about");
    public static final Choice<List<Double>> LEVELS = new Choice<>("VaR levels");
    public static final Choice<IntervalMethod> INTERVALS = new Choice<>("kind of interval");
    public static final Choice<Integer> RESAMPLES = new Choice<>("resamples");
    public static final Choice<Blocking> BLOCKS = new Choice<>("blocks");
    public static final Choice<Integer> LARGEST = new Choice<>("number of largest values");
    public static final Choice<Boolean> LOCATION_TREND = new Choice<>("trend in location");
    public static final Choice<Boolean> SCALE_TREND = new Choice<>("trend in scale");
    public static final Choice<List<String>> LOCATION_COVARIATES = new Choice<>("covariates of the location");
    public static final Choice<List<String>> SCALE_COVARIATES = new Choice<>("covariates of the scale");
    public static final Choice<Map<String, Double>> REFERENCE = new Choice<>("reference point");
    public static final Choice<Boolean> DECLUSTERING = new Choice<>("declustering");
    public static final Choice<Separation> RUN = new Choice<>("run length");
    public static final Choice<ClusterAdjustment> ADJUSTMENT = new Choice<>("adjustment for clustering");
    public static final Choice<Double> THETA = new Choice<>("extremal index");
    public static final Choice<Boolean> DURATIONS = new Choice<>("durations");
    public static final Choice<String> MARKS = new Choice<>("marks");
    public static final Choice<Boolean> ZERO_MEAN = new Choice<>("fixed mean");
    public static final Choice<Integer> WINDOW = new Choice<>("window");
    public static final Choice<Integer> BACKTESTED = new Choice<>("most values to backtest");
    public static final Choice<Integer> PARTS = new Choice<>("sub-samples");
    public static final Choice<Boolean> SUBSAMPLING = new Choice<>("m-out-of-n bootstrap");
    public static final Choice<Integer> HORIZON = new Choice<>("horizon");
    public static final Choice<Integer> PATHS = new Choice<>("simulated paths");
    public static final Choice<Prior> PRIOR = new Choice<>("prior");
    public static final Choice<Double> LIFE = new Choice<>("design life");
    public static final Choice<Double> POSITION = new Choice<>("position");

    public static final Choice<List<String>> VAR_COLUMNS = new Choice<>("columns of the VaR");
    public static final Choice<List<String>> ES_COLUMNS = new Choice<>("columns of the ES");
    public static final Choice<List<String>> CHANCE_COLUMNS = new Choice<>("columns of the chances");

    public static final Choice<Map<String, Double>> WEIGHTS = new Choice<>("weights");
    public static final Choice<String> GIVEN = new Choice<>("given series");
    public static final Choice<List<Double>> THRESHOLDS = new Choice<>("threshold for each series");
    public static final Choice<List<Double>> SCENARIOS = new Choice<>("scenarios");
    public static final Choice<Boolean> UNCONSTRAINED = new Choice<>("lifting of the constraint");

    public static final Choice<Double> SHAPE = new Choice<>("fixed shape");
    public static final Choice<Boolean> SHAPE_TREND = new Choice<>("trend in shape");
    public static final Choice<List<String>> SHAPE_COVARIATES = new Choice<>("covariates of the shape");
    public static final Choice<List<String>> THRESHOLD_COVARIATES = new Choice<>("covariates of the threshold");
    public static final Choice<Map<String, String>> REFERENCE_LABELS = new Choice<>("reference category");
    public static final Choice<List<QuietYears>> HISTORY = new Choice<>("history");
    public static final Choice<List<Separation>> WINDOWS = new Choice<>("durations of a moving window");
    public static final Choice<Boolean> WINDOW_MEANS = new Choice<>("means or sums");
    public static final Choice<Amount> POLICY_LIMIT = new Choice<>("policy limit");
    public static final Choice<Amount> DEDUCTIBLE = new Choice<>("deductible");
    public static final Choice<Amount> INFLATION = new Choice<>("inflation");
    public static final Choice<List<Layer>> LAYERS = new Choice<>("layers");
    public static final Choice<Boolean> POISSON = new Choice<>("law of the counts");
    public static final Choice<String> COVARIATE = new Choice<>("covariate to attribute to");
    public static final Choice<Double> PAST = new Choice<>("past");
    public static final Choice<Double> PRESENT = new Choice<>("present");

    /** The names of the only long tables that are wanted. Others may come with them. */
    public static final Choice<List<String>> WANTED_DETAILS = new Choice<>("long tables");

    /** NaN says that there is none, whatever the data suggest. */
    public static final Choice<Double> FLOOR = new Choice<>("floor");

    /** The description of the record in hand. The analyst sets this, and requests do not. */
    public static final Choice<Description> DESCRIPTION = new Choice<>("description");

    /** Whether all models share one threshold even if none was chosen. Recipes set this, and requests do not. */
    public static final Choice<Boolean> COMMON_THRESHOLD = new Choice<>("common threshold");
}

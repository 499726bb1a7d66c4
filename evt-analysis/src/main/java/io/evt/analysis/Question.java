package io.evt.analysis;

import io.evt.analysis.choice.Choice;
import io.evt.analysis.recipe.AttributionRecipe;
import io.evt.analysis.recipe.BacktestRecipe;
import io.evt.analysis.recipe.ConditionalRecipe;
import io.evt.analysis.recipe.EpisodeRecipe;
import io.evt.analysis.recipe.EstimateRecipe;
import io.evt.analysis.recipe.ExploreRecipe;
import io.evt.analysis.recipe.ForecastRecipe;
import io.evt.analysis.recipe.GarchRecipe;
import io.evt.analysis.recipe.GevRecipe;
import io.evt.analysis.recipe.GpdRecipe;
import io.evt.analysis.recipe.JointRecipe;
import io.evt.analysis.recipe.LargestRecipe;
import io.evt.analysis.recipe.LawsRecipe;
import io.evt.analysis.recipe.LayerRecipe;
import io.evt.analysis.recipe.LevelsRecipe;
import io.evt.analysis.recipe.LogisticRecipe;
import io.evt.analysis.recipe.PointProcessRecipes;
import io.evt.analysis.recipe.Recipe;
import io.evt.analysis.recipe.TaskRecipe;
import io.evt.analysis.recipe.ValidationRecipe;
import io.evt.core.result.Key;
import io.evt.core.result.Keys;
import io.evt.spi.Target;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One kind of request.
 *
 * @param name what its analysis is called
 * @param headline the value or table by which its methods are compared, if they are
 * @param takes the choices that it has any use for
 */
record Question(String name, @Nullable Key<?> headline, Recipe recipe, Set<Choice<?>> takes) {
    private static final List<Choice<?>> ALWAYS =
            List.of(Choice.SEED, Choice.DETAILS, Choice.WANTED_DETAILS, Choice.CHARTS_ONLY);
    private static final List<Choice<?>> CONFIDENCE = List.of(Choice.CONFIDENCE);
    private static final List<Choice<?>> THRESHOLD = List.of(Choice.THRESHOLD, Choice.QUANTILE);
    private static final List<Choice<?>> CATALOG = List.of(Choice.METHODS, Choice.PARAMETERS);
    private static final List<Choice<?>> PEAKS =
            List.of(Choice.THRESHOLD, Choice.QUANTILE, Choice.DECLUSTERING, Choice.RUN);
    private static final List<Choice<?>> FIT =
            List.of(Choice.CONFIDENCE, Choice.PERIODS, Choice.VALUES, Choice.INTERVALS, Choice.RESAMPLES);
    private static final List<Choice<?>> COVARIATES = List.of(
            Choice.LOCATION_TREND,
            Choice.SCALE_TREND,
            Choice.LOCATION_COVARIATES,
            Choice.SCALE_COVARIATES,
            Choice.SHAPE_TREND,
            Choice.SHAPE_COVARIATES,
            Choice.REFERENCE,
            Choice.REFERENCE_LABELS,
            Choice.SHAPE,
            Choice.LIFE);
    private static final List<Choice<?>> RECORD = List.of(Choice.HISTORY, Choice.FLOOR);
    private static final List<Choice<?>> CLAIMS = List.of(Choice.POLICY_LIMIT, Choice.DEDUCTIBLE, Choice.INFLATION);
    private static final List<Choice<?>> VAR =
            List.of(Choice.CONFIDENCE, Choice.LEVELS, Choice.WINDOW, Choice.HORIZON, Choice.PATHS, Choice.WEIGHTS);

    /** The kinds by constants, which a request can be sent with. */
    enum Kind {
        REPORT,
        EXPLORE,
        TAIL,
        THETA,
        LEVELS,
        GEV,
        GPD,
        POINT_PROCESS,
        R_LARGEST,
        ACD,
        HAWKES,
        GARCH,
        CLUSTERS,
        RISK,
        BACKTEST,
        VALIDATE,
        JOINT,
        LOGISTIC,
        CONDITIONAL,
        LAWS,
        ATTRIBUTE,
        LAYER
    }

    static Question of(Kind kind) {
        return switch (kind) {
            case REPORT ->
                named("report", new ReportRecipe())
                        .taking(CATALOG)
                        .taking(THRESHOLD)
                        .taking(RECORD)
                        .taking(Choice.LEVELS, Choice.PERIODS, Choice.WEIGHTS, Choice.GIVEN);
            case EXPLORE ->
                named("explore", new ExploreRecipe())
                        .taking(CONFIDENCE)
                        .taking(THRESHOLD)
                        .taking(Choice.WINDOW, Choice.PARTS);
            case TAIL -> estimate("tail", new EstimateRecipe(Target.TAIL_SHAPE));
            case THETA -> estimate("theta", new EstimateRecipe(Target.EXTREMAL_INDEX));
            case LEVELS ->
                new Question("levels", Keys.RETURN_LEVELS, new LevelsRecipe(), Set.copyOf(ALWAYS))
                        .taking(RECORD)
                        .taking(CONFIDENCE)
                        .taking(THRESHOLD)
                        .taking(
                                Choice.PERIODS,
                                Choice.VALUES,
                                Choice.LIFE,
                                Choice.WINDOWS,
                                Choice.WINDOW_MEANS,
                                Choice.RUN)
                        .taking(CATALOG);
            case GEV ->
                named("fit gev", new GevRecipe())
                        .taking(FIT)
                        .taking(COVARIATES)
                        .taking(RECORD)
                        .taking(Choice.METHODS, Choice.BLOCKS, Choice.PRIOR);
            case LAWS ->
                new Question("fit laws", Keys.RETURN_LEVELS, new LawsRecipe(), Set.copyOf(ALWAYS))
                        .taking(CONFIDENCE)
                        .taking(
                                Choice.METHODS,
                                Choice.BLOCKS,
                                Choice.PERIODS,
                                Choice.VALUES,
                                Choice.RESAMPLES,
                                Choice.FLOOR);
            case ATTRIBUTE ->
                named("attribute", new AttributionRecipe())
                        .taking(CONFIDENCE)
                        .taking(
                                Choice.METHODS,
                                Choice.BLOCKS,
                                Choice.VALUES,
                                Choice.COVARIATE,
                                Choice.PAST,
                                Choice.PRESENT);
            case LAYER ->
                named("layer", new LayerRecipe())
                        .taking(CONFIDENCE)
                        .taking(THRESHOLD)
                        .taking(CLAIMS)
                        .taking(Choice.LAYERS, Choice.POISSON, Choice.LEVELS);
            case GPD ->
                named("fit gpd", new GpdRecipe())
                        .taking(FIT)
                        .taking(COVARIATES)
                        .taking(PEAKS)
                        .taking(CLAIMS)
                        .taking(
                                Choice.METHODS,
                                Choice.ADJUSTMENT,
                                Choice.THETA,
                                Choice.PRIOR,
                                Choice.THRESHOLD_COVARIATES);
            case POINT_PROCESS ->
                ofTasks("fit pp", PointProcessRecipes::poisson).taking(FIT).taking(PEAKS);
            case R_LARGEST ->
                named("fit r-largest", new LargestRecipe())
                        .taking(FIT)
                        .taking(Choice.BLOCKS, Choice.LARGEST, Choice.RUN);
            case ACD ->
                ofTasks("fit acd", PointProcessRecipes::acd)
                        .taking(CONFIDENCE)
                        .taking(THRESHOLD)
                        .taking(Choice.METHODS, Choice.DURATIONS, Choice.MARKS);
            case HAWKES ->
                ofTasks("fit hawkes", PointProcessRecipes::hawkes)
                        .taking(CONFIDENCE)
                        .taking(THRESHOLD);
            case GARCH ->
                named("fit garch", new GarchRecipe()).taking(CONFIDENCE).taking(Choice.METHODS, Choice.ZERO_MEAN);
            case CLUSTERS ->
                named("clusters", new EpisodeRecipe())
                        .taking(CONFIDENCE)
                        .taking(THRESHOLD)
                        .taking(Choice.RUN, Choice.WINDOW, Choice.SUBSAMPLING);
            case RISK ->
                compared("risk", Keys.RISK, new ForecastRecipe()).taking(VAR).taking(Choice.VALUES, Choice.POSITION);
            case BACKTEST ->
                compared("backtest", Keys.BACKTEST, new BacktestRecipe()).taking(VAR);
            case VALIDATE ->
                new Question("validate", Keys.BACKTEST, new ValidationRecipe(), Set.copyOf(ALWAYS))
                        .taking(CONFIDENCE)
                        .taking(Choice.LEVELS, Choice.VAR_COLUMNS, Choice.ES_COLUMNS, Choice.CHANCE_COLUMNS);
            case JOINT ->
                new Question("joint", Keys.DEPENDENCE, new JointRecipe(), Set.copyOf(ALWAYS))
                        .taking(CONFIDENCE)
                        .taking(Choice.QUANTILE, Choice.RUN, Choice.PERIODS, Choice.VALUES, Choice.LEVELS);
            case LOGISTIC ->
                new Question("fit logistic", Keys.MODELS, new LogisticRecipe(), Set.copyOf(ALWAYS))
                        .taking(CONFIDENCE)
                        .taking(Choice.METHODS, Choice.QUANTILE, Choice.THRESHOLDS, Choice.BLOCKS, Choice.VALUES);
            case CONDITIONAL ->
                named("fit conditional", new ConditionalRecipe())
                        .taking(CONFIDENCE)
                        .taking(
                                Choice.GIVEN,
                                Choice.QUANTILE,
                                Choice.PERIODS,
                                Choice.VALUES,
                                Choice.SCENARIOS,
                                Choice.RESAMPLES,
                                Choice.UNCONSTRAINED);
        };
    }

    private static Question named(String name, Recipe recipe) {
        return new Question(name, null, recipe, Set.copyOf(ALWAYS));
    }

    private static Question ofTasks(String name, TaskRecipe recipe) {
        return named(name, recipe);
    }

    /** Returns a question that any methods of the catalog answer side by side. */
    private static Question compared(String name, Key<?> headline, Recipe recipe) {
        return new Question(name, headline, recipe, Set.copyOf(ALWAYS))
                .taking(CATALOG)
                .taking(THRESHOLD);
    }

    private static Question estimate(String name, EstimateRecipe recipe) {
        return compared(name, recipe.key(), recipe).taking(CONFIDENCE);
    }

    private Question taking(Choice<?>... more) {
        return taking(List.of(more));
    }

    private Question taking(List<Choice<?>> more) {
        Set<Choice<?>> all = new HashSet<>(takes);
        all.addAll(more);
        return new Question(name, headline, recipe, all);
    }
}

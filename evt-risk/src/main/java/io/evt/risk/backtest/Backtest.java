package io.evt.risk.backtest;

import io.evt.core.diagnosis.Codes;
import io.evt.core.resampling.Cancellation;
import io.evt.core.resampling.Parallel;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Control;
import io.evt.core.result.Notice;
import io.evt.core.result.Require;
import io.evt.core.result.SettingException;
import io.evt.core.series.Series;
import io.evt.risk.forecast.Forecasters;
import io.evt.spi.Forecast;
import io.evt.spi.Horizon;
import io.evt.spi.VarModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Rolls a model through history: every day it is refitted to the last window of losses and forecasts what follows. An
 * instance is an immutable configuration:
 *
 * <pre>{@code Backtest.withDefaults().run(Series.of(losses), Forecasters::automatic).violations(0.99).pKupiec()}</pre>
 *
 * <p>The days are cut into stretches of 100, counted from the first. Each stretch has a forecaster of its own, which may
 * start each fit from the one before. So the stretches run in parallel, and no forecast depends on the threads or on any
 * later value.
 *
 * <p>A window on which the model fails gets the static GPD in its place, or else historical simulation, or else the
 * previous forecast; over several steps, only the last of these. The record says which.
 */
public final class Backtest {
    /** The number of simulated paths behind a forecast over several steps. */
    public static final int DEFAULT_PATHS = 5000;

    private static final int STRETCH = 100;

    private final int window;
    private final double[] levels;
    private final int steps;
    private final int paths;
    private final long seed;

    private Backtest(int window, double[] levels, int steps, int paths, long seed) {
        this.window = window;
        this.levels = levels;
        this.steps = steps;
        this.paths = paths;
        this.seed = seed;
    }

    /** Returns one-step forecasts at 0.95, 0.99 and 0.995 from windows of 1000. */
    public static Backtest withDefaults() {
        return new Backtest(
                Forecasters.DEFAULT_WINDOW, new double[] {0.95, 0.99, 0.995}, 1, DEFAULT_PATHS, Seeds.DEFAULT);
    }

    /** Returns this backtest with another window. */
    public Backtest withWindow(int size) {
        return new Backtest(Require.atLeast("window", size, 20), levels, steps, paths, seed);
    }

    /** Returns this backtest at other levels. */
    public Backtest withLevels(double... quantiles) {
        Require.atLeast("The number of levels", quantiles.length, 1);
        return new Backtest(
                window,
                Arrays.stream(quantiles)
                        .map(level -> Require.probability("level", level))
                        .toArray(),
                steps,
                paths,
                seed);
    }

    /** Returns this backtest of forecasts over several steps, from this many paths each. */
    public Backtest withHorizon(int horizon, int pathCount) {
        return new Backtest(
                window, levels, Require.atLeast("horizon", horizon, 1), Require.atLeast("paths", pathCount, 1), seed);
    }

    /** Returns this backtest with another seed for its paths and tests. */
    public Backtest withSeed(long newSeed) {
        return new Backtest(window, levels, steps, paths, newSeed);
    }

    /** Returns the number of forecasts that a series allows. */
    public int forecasts(Series losses) {
        return (int) Math.max(0, (long) losses.size() - window - steps + 1);
    }

    /** Runs the backtest, with a new forecaster for each stretch. */
    public BacktestRecord run(Series losses, Supplier<VarModel.Forecaster> forecasters) {
        return run(losses, forecasters, days -> {});
    }

    /** Runs the backtest, and tells a listener, from any thread, of each further number of days done. */
    public BacktestRecord run(Series losses, Supplier<VarModel.Forecaster> forecasters, IntConsumer progress) {
        int count = forecasts(losses);
        if (count == 0) {
            throw new AnalysisException(Notice.of(
                            "too-few-values",
                            "A backtest needs more values than its window of %{window}%s, but the series has %{n}. The first window only starts the model.",
                            window,
                            steps > 1 ? " and its horizon" : "",
                            losses.size())
                    .remedy("use a longer record")
                    .remedy("shorten the window", Control.WINDOW));
        }
        losses.require(window, "A backtest");
        List<List<DailyForecast>> stretches = Parallel.map((count + STRETCH - 1) / STRETCH, stretch -> {
            VarModel.Forecaster forecaster = forecasters.get();
            List<DailyForecast> days = IntStream.range(stretch * STRETCH, Math.min(count, (stretch + 1) * STRETCH))
                    .mapToObj(day -> forecast(losses, window + day, forecaster))
                    .toList();
            progress.accept(days.size());
            return days;
        });
        List<DailyForecast> days = new ArrayList<>(count);
        stretches.stream().flatMap(List::stream).forEachOrdered(day -> days.add(orPrevious(day, days)));
        if (days.stream().allMatch(day -> day.failure() != null)) {
            Notice cause = Objects.requireNonNull(days.get(0).failure());
            throw new AnalysisException(Notice.of(
                            cause.code(),
                            "The model failed on every one of the %{windows} windows. On the first:",
                            count)
                    .and(cause));
        }
        return new BacktestRecord(losses, window, levels, days, seed);
    }

    private static DailyForecast orPrevious(DailyForecast day, List<DailyForecast> earlier) {
        if (!day.isMissing()
                || earlier.isEmpty()
                || earlier.get(earlier.size() - 1).isMissing()) {
            return day;
        }
        return earlier.get(earlier.size() - 1)
                .inPlaceOf(day.target(), Objects.requireNonNull(day.failure()), "previous");
    }

    private DailyForecast forecast(Series losses, int target, VarModel.Forecaster forecaster) {
        Cancellation.check();
        Series past = losses.slice(target - window, target);
        try {
            Forecast forecast = forecaster.forecast(past);
            Forecast asked = steps == 1 ? forecast : forecast.over(steps, paths, Seeds.derive(seed, target));
            if (asked.horizon().steps() != steps) {
                throw new AnalysisException(
                        Codes.UNDEFINED_ESTIMATE,
                        "The model gave a forecast whose horizon() is %{horizon}, when asked for %{asked}.",
                        asked.horizon().steps(),
                        steps);
            }
            return DailyForecast.of(target, asked, levels, losses);
        } catch (SettingException e) {
            throw e;
        } catch (Exception e) {
            // A model may have stopped because the work was cancelled, which is no failure of its own.
            Cancellation.check();
            Notice cause = e instanceof AnalysisException known
                    ? known.notice()
                    : Notice.of(Codes.METHOD_ERROR, "The model stopped with %{error}.", e);
            return substitute("gpd", Forecasters.gpd(Forecasters.DEFAULT_THRESHOLD), losses, target, cause)
                    .or(() -> substitute("historical", Forecasters.historical(), losses, target, cause))
                    .orElseGet(() -> DailyForecast.missing(target, Horizon.totalLoss(steps), levels.length, cause));
        }
    }

    private Optional<DailyForecast> substitute(
            String name, VarModel.Forecaster forecaster, Series losses, int target, Notice cause) {
        try {
            return steps > 1
                    ? Optional.empty()
                    : Optional.of(DailyForecast.of(
                                    target, forecaster.forecast(losses.slice(target - window, target)), levels, losses)
                            .inPlaceOf(target, cause, name));
        } catch (AnalysisException e) {
            return Optional.empty();
        }
    }
}

package io.evt.risk.episode;

import io.evt.core.resampling.Parallel;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.AnalysisException;
import io.evt.core.series.Series;
import io.evt.estimators.theta.Clusters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** The backtest of {@link EpisodeForecast}: each episode against the forecast from the window that ends just before it. */
final class VolatilityBacktest {
    private static final int PATHS = 300;

    /** Each fit starts from the one before, in stretches of so many episodes, which run in parallel. */
    private static final int STRETCH = 50;

    /**
     * How one episode compared with its forecast.
     *
     * @param residual its cost over the expected one, less 1
     * @param shareBelow the share of the simulated episodes that cost less
     */
    record Score(double residual, double shareBelow) {}

    private VolatilityBacktest() {}

    /** Scores episodes, each with the clusters whose threshold and run length found it. A window that cannot be fitted is left out. */
    static List<Score> of(Series losses, int window, List<Episode> episodes, List<Clusters> rules, long seed) {
        return Parallel.map((episodes.size() + STRETCH - 1) / STRETCH, stretch -> {
                    List<Score> scores = new ArrayList<>();
                    EpisodeForecast forecast = null;
                    for (int i = stretch * STRETCH; i < Math.min(episodes.size(), (stretch + 1) * STRETCH); i++) {
                        Episode episode = episodes.get(i);
                        Clusters rule = rules.get(i);
                        Series past = losses.slice(episode.first() - window, episode.first());
                        try {
                            forecast = forecast == null
                                    ? EpisodeForecast.of(past, rule)
                                    : forecast.refit(past, rule.exceedances().threshold(), rule.run());
                            scores.add(score(
                                    episode.exceedanceSum(),
                                    forecast.costs(PATHS, Seeds.stream(seed, episode.first()))));
                        } catch (AnalysisException e) {
                            forecast = null;
                        }
                    }
                    return scores;
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private static Score score(double cost, double[] simulated) {
        return new Score(
                cost / StatUtils.mean(simulated) - 1,
                (0.5 + Arrays.stream(simulated).filter(other -> other < cost).count()) / (simulated.length + 1));
    }
}

package io.evt.estimators.fit;

import static org.assertj.core.api.Assertions.assertThat;

import io.evt.core.law.Gev;
import io.evt.core.law.Gpd;
import io.evt.core.law.Law;
import io.evt.core.resampling.Parallel;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Estimate;
import io.evt.core.result.Status;
import io.evt.core.series.Threshold;
import io.evt.estimators.model.TailQuantity;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks fits of awkward samples against {@link SlowSearch}. {@code -Devt.sweep=10000} runs the full sweep. */
class FitSweepTest {
    private static final int SAMPLES = Integer.getInteger("evt.sweep", 150);

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void everyOkFitIsTheBestRegularMaximum(boolean gev) {
        Map<String, Long> tally = new TreeMap<>(Parallel.map(SAMPLES, i -> check(i, gev)).stream()
                .collect(Collectors.groupingBy(verdict -> verdict, Collectors.counting())));
        System.out.println((gev ? "GEV" : "GPD") + " sweep of " + SAMPLES + ": " + tally);
        assertThat(tally.keySet()).isSubsetOf("ok", "ok, and the slow search found nothing", "boundary", "failed");
        assertThat(tally.get("ok")).isGreaterThan(SAMPLES * 3L / 4);
    }

    private static String check(int index, boolean gev) {
        RandomGenerator random = Seeds.stream(3, index);
        int n = (int) Math.round(15 * Math.pow(1000.0 / 15, random.nextDouble()));
        double shape = random.nextDouble(-0.9, 1.5);
        double grain = index % 3 == 0 ? random.nextDouble(0.02, 0.5) : 0;
        double[] values = Arrays.stream((gev ? new Gev(0, 1, shape) : new Gpd(0, 1, shape)).sample(n, random))
                .map(x -> grain == 0 ? x : grain * Math.ceil(x / grain))
                .sorted()
                .toArray();

        SlowSearch search = new SlowSearch(values, gev);
        Optional<Law> rival = search.best();
        TailFit fit;
        try {
            fit = gev
                    ? GevFitter.withDefaults().fit(values)
                    : GpdFitter.withDefaults().fit(values, Threshold.at(0));
        } catch (AnalysisException e) {
            return rival.isEmpty() ? "failed" : "sample " + index + " failed, but has the maximum " + rival.get();
        }
        for (Estimate estimate : List.of(fit.shape(), fit.uncertainty.level(TailQuantity.ofLevel(4.6)))) {
            if (!(estimate.lower() <= estimate.value() && estimate.value() <= estimate.upper())) {
                return "sample " + index + " has the interval " + estimate;
            }
        }
        if (fit.status() == Status.BOUNDARY) {
            return rival.isEmpty()
                    ? "boundary"
                    : "sample " + index + " is on the boundary, but has the maximum " + rival.get();
        }
        if (!search.isRegularMaximum(fit.law(), 1e-8)) {
            return "sample " + index + " is no maximum at " + fit.law();
        }
        if (rival.isEmpty()) {
            return "ok, and the slow search found nothing";
        }
        return search.logLikelihood(rival.get()) > fit.logLikelihood() + 1e-6
                ? "sample " + index + " is beaten by " + rival.get()
                : "ok";
    }
}

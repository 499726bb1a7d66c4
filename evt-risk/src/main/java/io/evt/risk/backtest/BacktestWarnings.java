package io.evt.risk.backtest;

import io.evt.core.result.Warning;
import io.evt.core.series.Series;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Sums up what went amiss on the single days of a backtest. */
final class BacktestWarnings {

    private BacktestWarnings() {}

    /** Returns one warning for each kind of caution, with its counts by level and its first instance. */
    static List<Warning> ofCautions(List<DailyForecast> days, double[] levels) {
        Map<String, Warning> firsts = new TreeMap<>();
        Map<String, Map<Double, Integer>> counts = new HashMap<>();
        for (DailyForecast day : days) {
            for (int i = 0; i < levels.length; i++) {
                double level = levels[i];
                day.cautions().get(i).ifPresent(caution -> {
                    firsts.putIfAbsent(caution.code(), caution);
                    counts.computeIfAbsent(caution.code(), code -> new TreeMap<>())
                            .merge(level, 1, Integer::sum);
                });
            }
        }
        List<Warning> warnings = new ArrayList<>();
        firsts.forEach((code, first) -> {
            String byLevel = Objects.requireNonNull(counts.get(code)).entrySet().stream()
                    .map(count -> count.getValue() + " at the level " + count.getKey())
                    .collect(Collectors.joining(", "));
            warnings.add(Warning.of(
                    code,
                    "Some of the %d forecasts carry a caution: %s. The first: %s",
                    days.size(),
                    byLevel,
                    first.message()));
        });
        return warnings;
    }

    /** Returns a warning if the model failed on any window, with what was used in its place. */
    static List<Warning> ofFailures(List<DailyForecast> all, Series losses) {
        List<DailyForecast> failed =
                all.stream().filter(day -> day.failure() != null).toList();
        if (failed.isEmpty()) {
            return List.of();
        }
        Map<String, Long> substitutes = failed.stream()
                .collect(Collectors.groupingBy(DailyForecast::substitute, TreeMap::new, Collectors.counting()));
        String used = substitutes.entrySet().stream()
                .map(entry -> entry.getKey() + " on " + entry.getValue())
                .collect(Collectors.joining(", "));
        return List.of(Warning.of(
                "failed-windows",
                "The model failed on %d of %d windows; used instead: %s. The first ends at %s: %s",
                failed.size(),
                all.size(),
                used,
                losses.label(failed.get(0).target() - 1),
                Objects.requireNonNull(failed.get(0).failure()).message()));
    }
}

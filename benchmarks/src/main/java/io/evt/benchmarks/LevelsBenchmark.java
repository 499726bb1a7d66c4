package io.evt.benchmarks;

import io.evt.analysis.Analyst;
import io.evt.analysis.Request;
import io.evt.core.outcome.Analysis;
import io.evt.core.resampling.Seeds;
import io.evt.core.series.Series;
import io.evt.core.subject.Subject;
import java.time.LocalDate;
import java.util.List;
import java.util.random.RandomGenerator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The whole answer of {@code evt levels}, with its checks and findings, for 50 years of seasonal daily values. */
@State(Scope.Benchmark)
public class LevelsBenchmark {
    private final List<Subject> record = List.of(Subject.of("rain", rain()));

    private static Series rain() {
        RandomGenerator random = Seeds.stream(1, 4);
        List<LocalDate> days =
                LocalDate.of(1970, 1, 1).datesUntil(LocalDate.of(2020, 1, 1)).toList();
        double[] values = days.stream()
                .mapToDouble(
                        day -> random.nextExponential() * (6 + 2 * Math.cos(2 * Math.PI * day.getDayOfYear() / 365)))
                .toArray();
        return Series.dated(days, values);
    }

    @Benchmark
    public Analysis levels() {
        return Analyst.withDefaults().run(Request.levels(), record);
    }
}

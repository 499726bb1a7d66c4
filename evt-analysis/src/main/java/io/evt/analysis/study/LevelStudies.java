package io.evt.analysis.study;

import io.evt.core.resampling.Parallel;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Estimate;
import io.evt.core.result.Result;
import io.evt.core.result.Table;
import io.evt.core.series.OrderStatistics;
import io.evt.core.series.Series;
import io.evt.estimators.posterior.RecommendedLevels;
import io.evt.estimators.posterior.TailPosterior;
import io.evt.estimators.study.Study;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * The recommended 100-year level on simulated records. With z₂ and z₁₀₀ the true median and 0.99 quantile of a year's maximum,
 * a level x is judged on the scale g = ln max(0.05, (x − z₂)/(z₁₀₀ − z₂)), which is the same for every record.
 */
final class LevelStudies {
    private static final double PERIOD = 100;

    /** The years behind the truth: so many for each path, so that a quick look is quick, up to a limit. */
    private static final int TRUE_YEARS_A_PATH = 200;

    private static final int MOST_TRUE_YEARS = 60_000;
    private static final int STRETCH = 200;

    /** What a user has of a record: some years of values, or only their annual maxima. */
    record Span(int years, int perDay, boolean maximaOnly) {
        double[] sample(SeasonalRecord record, RandomGenerator random) {
            return maximaOnly ? record.maxima(years, perDay, random) : record.values(years, perDay, random);
        }

        double perYear() {
            return maximaOnly ? 1 : SeasonalRecord.DAYS * perDay;
        }
    }

    private record Answer(Estimate level, double design) {}

    private LevelStudies() {}

    static Table of(Study study, Span span) {
        Table.Builder table =
                Table.withColumns("record", "error", "coverage", "width", "exceeded", "designExceeded", "failures");
        StudyRows.add(
                table,
                "",
                SeasonalRecord.designedOn(),
                Result::spelling,
                record -> row(study.part(record.name().hashCode()), record, span));
        StudyRows.add(
                table,
                "held out: ",
                SeasonalRecord.heldOut(),
                Result::spelling,
                record -> row(study.part(record.name().hashCode()), record, span));
        return table.build();
    }

    private static double[] row(Study study, SeasonalRecord record, Span span) {
        int stretches =
                Math.min(MOST_TRUE_YEARS / Math.max(1, span.perDay() / 8), TRUE_YEARS_A_PATH * study.paths()) / STRETCH;
        double[] truth =
                Parallel.map(stretches, i -> record.maxima(STRETCH, span.perDay(), Seeds.stream(0, i))).stream()
                        .flatMapToDouble(Arrays::stream)
                        .sorted()
                        .toArray();
        double median = OrderStatistics.quantileOfSorted(truth, 0.5);
        double level = OrderStatistics.quantileOfSorted(truth, 1 - 1 / PERIOD);
        DoubleUnaryOperator g = x -> Math.log(Math.max(0.05, (x - median) / (level - median)));
        DoubleUnaryOperator passed = x ->
                PERIOD * Arrays.stream(truth).filter(maximum -> maximum > x).count() / truth.length;
        List<Answer> answers = study
                .run(
                        (length, random) -> span.sample(record, random),
                        1,
                        series -> answer(series.withValuesPerYear(span.perYear())))
                .stream()
                .flatMap(Optional::stream)
                .toList();
        ToDoubleFunction<ToDoubleFunction<Answer>> mean =
                figure -> answers.stream().mapToDouble(figure).average().orElse(Double.NaN);
        double[] widths = answers.stream()
                .mapToDouble(answer -> g.applyAsDouble(answer.level().upper())
                        - g.applyAsDouble(answer.level().lower()))
                .toArray();
        return new double[] {
            Math.sqrt(mean.applyAsDouble(
                    answer -> Math.pow(g.applyAsDouble(answer.level().value()), 2))),
            mean.applyAsDouble(answer -> answer.level().covers(level) ? 1 : 0),
            OrderStatistics.quantile(widths, 0.5),
            mean.applyAsDouble(answer -> passed.applyAsDouble(answer.level().value())),
            mean.applyAsDouble(answer -> passed.applyAsDouble(answer.design())),
            study.paths() - answers.size()
        };
    }

    private static Optional<Answer> answer(Series series) {
        try {
            TailPosterior posterior = RecommendedLevels.withDefaults().estimate(series);
            return Optional.of(new Answer(posterior.returnLevel(PERIOD), posterior.designLevel(PERIOD)));
        } catch (AnalysisException e) {
            return Optional.empty();
        }
    }
}

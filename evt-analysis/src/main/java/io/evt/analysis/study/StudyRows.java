package io.evt.analysis.study;

import io.evt.core.result.Table;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the figures of a group of cases, and then their means. */
final class StudyRows {
    private StudyRows() {}

    static <T> void add(
            Table.Builder table,
            String prefix,
            List<T> cases,
            Function<T, String> name,
            Function<T, double[]> figures) {
        List<double[]> rows = cases.stream().map(figures).toList();
        for (int i = 0; i < rows.size(); i++) {
            row(table, prefix + name.apply(cases.get(i)), Arrays.stream(rows.get(i)));
        }
        row(
                table,
                prefix + "mean",
                IntStream.range(0, rows.get(0).length)
                        .mapToDouble(column -> rows.stream()
                                .mapToDouble(row -> row[column])
                                .filter(figure -> !Double.isNaN(figure))
                                .average()
                                .orElse(Double.NaN)));
    }

    private static void row(Table.Builder table, String name, DoubleStream figures) {
        table.row(Stream.concat(Stream.of(name), figures.boxed()).toArray());
    }
}

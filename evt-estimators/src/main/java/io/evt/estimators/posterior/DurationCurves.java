package io.evt.estimators.posterior;

import io.evt.core.diagnosis.Brief;
import io.evt.core.result.Column;
import io.evt.core.result.Columns;
import io.evt.core.result.Keys;
import io.evt.core.result.Table;
import io.evt.core.series.OrderStatistics;
import io.evt.core.series.Series;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Keeps the return levels of several durations from crossing. The mean over a longer window can be no more extreme than that
 * over a shorter one; and if no value is negative, the sum can be no less.
 *
 * <p>Each level moves to the middle of the least curve over all of them that obeys those rules, and the greatest one under them.
 * Levels that obey already do not move, and the order of periods and of the ends of intervals is kept.
 *
 * @since 0.2.0
 */
public final class DurationCurves {
    private static final List<Column> LEVELS = List.of(Columns.VALUE, Columns.LOWER, Columns.UPPER, Columns.DESIGN);

    private final int[] steps;
    private final boolean sums;
    private final boolean positive;

    private DurationCurves(int[] steps, boolean sums, boolean positive) {
        this.steps = steps;
        this.sums = sums;
        this.positive = positive;
    }

    /**
     * Returns the rules for windows of so many steps over a series.
     *
     * @param sums whether the levels are of sums, and not of means
     */
    public static DurationCurves of(Series series, int[] steps, boolean sums) {
        return new DurationCurves(steps.clone(), sums, OrderStatistics.quantile(series, 0) >= 0);
    }

    /** Returns tables of {@link Keys#RETURN_LEVELS}, one for each window and all of the same periods, with no crossing left. */
    public List<Table> uncrossed(List<Table> tables) {
        return IntStream.range(0, tables.size())
                .mapToObj(own -> {
                    Table table = tables.get(own);
                    Table.Builder moved = Table.withColumns(table.columns().toArray(String[]::new))
                            .levels(LEVELS.stream().map(Column::name).toArray(String[]::new));
                    for (int row = 0; row < table.rows().size(); row++) {
                        Object[] cells = table.rows().get(row).toArray();
                        for (Column column : LEVELS) {
                            int period = row;
                            cells[table.columns().indexOf(column.name())] = uncrossed(
                                    tables.stream()
                                            .mapToDouble(each -> each.numbers(column)[period])
                                            .toArray(),
                                    own);
                        }
                        moved.row(cells);
                    }
                    return moved.build();
                })
                .toList();
    }

    private double uncrossed(double[] levels, int own) {
        double over = levels[own];
        double under = levels[own];
        for (int other = 0; other < levels.length; other++) {
            double ratio = (double) steps[own] / steps[other];
            double sameMean = sums ? levels[other] * ratio : levels[other];
            double sameSum = !positive ? Double.NaN : sums ? levels[other] : levels[other] / ratio;
            double atLeast = ratio < 1 ? sameMean : sameSum;
            double atMost = ratio < 1 ? sameSum : sameMean;
            over = atLeast > over ? atLeast : over;
            under = atMost < under ? atMost : under;
        }
        return (over + under) / 2;
    }

    @Override
    public String toString() {
        return Brief.of(this, "%s of %s steps", sums ? "sums" : "means", Arrays.toString(steps));
    }
}

package io.evt.joint;

import io.evt.core.resampling.Seeds;
import io.evt.core.series.Series;
import io.evt.core.subject.Panel;
import io.evt.core.subject.Subject;
import io.evt.testing.Data;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The panels that tests study. */
public final class Panels {
    private Panels() {}

    /** Names the series x0, x1 and so on. */
    public static Panel of(double[]... columns) {
        return Panel.of(IntStream.range(0, columns.length)
                .mapToObj(i -> Subject.of("x" + i, Series.of(columns[i])))
                .toList());
    }

    public static Panel shared(String file, int... columns) {
        return of(Arrays.stream(columns)
                .mapToObj(column -> Data.sharedColumn(file, column))
                .toArray(double[][]::new));
    }

    /** Returns the losses of the DAX or the FTSE, in percent. */
    public static double[] losses(int column) {
        double[] prices = Data.column(Data.example("indices.csv"), column);
        return IntStream.range(1, prices.length)
                .mapToDouble(i -> -100 * Math.log(prices[i] / prices[i - 1]))
                .toArray();
    }

    public static Panel example() {
        return of(losses(0), losses(3));
    }

    public static double[][] normals(int rows, double correlation, long seed) {
        RandomGenerator random = Seeds.stream(seed, 0);
        double[] x = DoubleStream.generate(random::nextGaussian).limit(rows).toArray();
        return new double[][] {
            x,
            Arrays.stream(x)
                    .map(z -> correlation * z + Math.sqrt(1 - correlation * correlation) * random.nextGaussian())
                    .toArray()
        };
    }

    /** Unit Fréchet series that share half of their shocks, so that χ is ½. Each step keeps a share of the last, so θ is 1 − memory. */
    public static double[][] sharingHalf(int rows, double memory, long seed) {
        RandomGenerator random = Seeds.stream(seed, 0);
        double[][] pair = new double[2][rows];
        for (int t = 0; t < rows; t++) {
            double common = 1 / random.nextExponential();
            for (double[] series : pair) {
                series[t] = Math.max(
                        t == 0 ? 0 : memory * series[t - 1],
                        (1 - memory) * Math.max(common, 1 / random.nextExponential()) / 2);
            }
        }
        return pair;
    }
}

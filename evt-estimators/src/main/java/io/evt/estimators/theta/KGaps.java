package io.evt.estimators.theta;

import io.evt.core.result.Keys;
import io.evt.core.result.Result;
import io.evt.core.series.Exceedances;
import io.evt.core.series.Series;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The K-gaps likelihood of Süveges and Davison (2010). With S = max(T − K, 0), N₁ of them positive and N₀ zero, it is
 * N₀ ln(1 − θ) + 2N₁ ln θ − θ(N/n)ΣS.
 *
 * @param censored whether the waits at the two ends of each unbroken stretch count, as gaps that are at least so long
 */
record KGaps(int run, boolean censored) implements IndexFormula {

    @Override
    public double estimate(Exceedances exceedances) {
        return of(exceedances.gaps(), ends(exceedances), exceedances.series().size());
    }

    @Override
    public ToDoubleFunction<RandomGenerator> resampler(Exceedances exceedances) {
        int[] ends = ends(exceedances);
        return Gaps.blockResampler(exceedances, run)
                .andThen(gaps -> of(gaps, ends, exceedances.series().size()))::apply;
    }

    private int[] ends(Exceedances exceedances) {
        IntStream.Builder waits = IntStream.builder();
        int next = 0;
        for (Series.Segment segment : censored ? exceedances.series().segments() : List.<Series.Segment>of()) {
            int first = next;
            while (next < exceedances.count() && exceedances.index(next) < segment.to()) {
                next++;
            }
            if (next > first) {
                waits.add(exceedances.index(first) - segment.from())
                        .add(segment.to() - 1 - exceedances.index(next - 1));
            }
        }
        return waits.build().filter(wait -> wait > run).toArray();
    }

    private double of(int[] gaps, int[] ends, int n) {
        double zero = 0;
        double powers = ends.length;
        double sum = Arrays.stream(ends).mapToDouble(wait -> wait - run).sum();
        for (int gap : gaps) {
            zero += gap != Gaps.HOLE && gap <= run ? 1 : 0;
            powers += gap > run ? 2 : 0;
            sum += Math.max(0, gap - run);
        }
        // The smaller root of cθ² − (N₀ + 2N₁ + c)θ + 2N₁, in a form that also holds at c = 0.
        double c = sum * (gaps.length + 1) / n;
        double b = zero + powers + c;
        return 2 * powers / (b + Math.sqrt(Math.max(0, b * b - 4 * c * powers)));
    }

    @Override
    public void describe(Exceedances exceedances, Result.Builder result) {
        result.put(Keys.RUN, run).setting("censored", censored);
        Gaps.warnOfHoles(exceedances.gaps(), result);
    }

    @Override
    public Optional<Tuning> tuning() {
        return Optional.of(new Tuning("run", 30, other -> new KGaps(other, censored)));
    }
}

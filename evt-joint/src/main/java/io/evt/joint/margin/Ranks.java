package io.evt.joint.margin;

import io.evt.core.numeric.Stretches;
import io.evt.core.series.OrderStatistics;
import io.evt.core.subject.Subject;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;

/** The ranks of one series as scores, in the whole record and without each of its {@link Stretches}. Ties share their mean rank. */
public final class Ranks {
    /** Scores are kept in single precision, so a rank that lies on a threshold must not fall under it by rounding. */
    private static final double ROUNDING = 1e-6;

    private static final double USUAL_SHAPE = 0.1;
    private static final double SHAPE_SPREAD = 0.15;

    private final Subject subject;
    private final Stretches stretches;

    /** The sorted values: all at index 0, and then those of each stretch. */
    private final double[][] sorted;

    private final double[] whole;
    private final double floor;
    private final AtomicReferenceArray<float[]> byRow;
    private final Map<Double, double[]> counts = new ConcurrentHashMap<>();
    private final Map<Double, List<Margin>> margins = new ConcurrentHashMap<>();

    public Ranks(Subject subject, Stretches stretches) {
        this.subject = subject;
        this.stretches = stretches;
        double[] values = Members.checked(subject).values();
        sorted = new double[stretches.count() + 1][];
        for (int g = 0; g < sorted.length; g++) {
            sorted[g] =
                    g == 0 ? values.clone() : Arrays.copyOfRange(values, stretches.start(g), stretches.start(g + 1));
            Arrays.sort(sorted[g]);
        }
        whole = Arrays.stream(values).map(x -> score(above(x, 0), 0)).toArray();
        floor = -Math.log1p(-Margin.countToMass(sorted[0]) / (values.length + 1.0));
        byRow = new AtomicReferenceArray<>(values.length);
    }

    public Subject subject() {
        return subject;
    }

    /** Returns the values of one sorted part that lie over x, with ties as halves. */
    private double above(double x, int part) {
        double[] values = sorted[part];
        int upTo = Margin.countUpTo(values, x);
        return values.length
                - (upTo == 0 || values[upTo - 1] < x
                        ? upTo
                        : (upTo + Margin.countUpTo(values, Math.nextDown(x))) / 2.0);
    }

    private double score(double above, int without) {
        return Math.log((stretches.sizeWithout(without) + 1) / (above + 0.5));
    }

    /** Returns the score under which ranks mean little, since they lie in a mass of ties. */
    public double floor() {
        return floor;
    }

    /** Returns the score of a row in the whole record. */
    public double score(int row) {
        return whole[row];
    }

    /** Returns the replicates of a row's score. They are shared, and worked out only for the rows that some pair asks for. */
    public float[] scores(int row) {
        float[] scores = byRow.get(row);
        if (scores == null) {
            double x = subject.series().get(row);
            double above = above(x, 0);
            scores = new float[sorted.length];
            for (int g = 0; g < scores.length; g++) {
                scores[g] = (float) score(g == 0 ? above : above - above(x, g), g);
            }
            byRow.set(row, scores);
        }
        return scores;
    }

    /** Returns the score over which a rank counts as beyond a quantile, as one that lies on it does. */
    public static double cut(double quantile) {
        return -Math.log1p(-quantile) - ROUNDING;
    }

    /** Returns the score over which a rank is strictly beyond a quantile. */
    public static double strictCut(double quantile) {
        return cut(quantile) + 2 * ROUNDING;
    }

    /** Returns the replicates of the number of ranks beyond a quantile, which ties move from its due share. */
    public double[] countsBeyond(double quantile) {
        return counts.computeIfAbsent(
                quantile,
                unused -> stretches.replicates(g -> {
                    int low = 0;
                    for (int high = whole.length; low < high; ) {
                        int middle = (low + high) >>> 1;
                        double x = sorted[0][middle];
                        if (score(above(x, 0) - (g == 0 ? 0 : above(x, g)), g) > cut(quantile)) {
                            high = middle;
                        } else {
                            low = middle + 1;
                        }
                    }
                    double under = low == 0 ? Double.NEGATIVE_INFINITY : sorted[0][low - 1];
                    return whole.length - low - (g == 0 ? 0 : sorted[g].length - Margin.countUpTo(sorted[g], under));
                }));
    }

    public double quantile(double p) {
        return OrderStatistics.quantileOfSorted(sorted[0], p);
    }

    /** Returns the replicates of the series' law, with its GPD over a quantile of the whole record. */
    public List<Margin> margins(double quantile) {
        return margins.computeIfAbsent(
                quantile,
                unused -> steadied(IntStream.range(0, sorted.length)
                        .mapToObj(g -> Margin.of(subject.name(), ascending(g), quantile(quantile)))
                        .toList()));
    }

    /**
     * A joint chance is no larger than the lesser margin's, so a shape that is too low in either makes it far too small. One under the
     * usual is therefore drawn towards it by a normal prior, and the replicates get the posterior's spread.
     */
    private List<Margin> steadied(List<Margin> fitted) {
        double[] shapes = stretches.replicates(g -> fitted.get(g).tail().shape());
        double own = SHAPE_SPREAD * SHAPE_SPREAD / (SHAPE_SPREAD * SHAPE_SPREAD + stretches.variance(shapes));
        double shape = own * shapes[0] + (1 - own) * USUAL_SHAPE;
        return shapes[0] >= USUAL_SHAPE
                ? fitted
                : fitted.stream()
                        .map(each -> each.withShape(
                                shape + Math.sqrt(own) * (each.tail().shape() - shapes[0])))
                        .toList();
    }

    /** Returns the sorted values without a stretch. */
    private double[] ascending(int without) {
        double[] gone = without == 0 ? new double[0] : sorted[without];
        double[] kept = new double[whole.length - gone.length];
        int skipped = 0;
        for (int i = 0; i < whole.length; i++) {
            if (skipped < gone.length && gone[skipped] == sorted[0][i]) {
                skipped++;
            } else {
                kept[i - skipped] = sorted[0][i];
            }
        }
        return kept;
    }
}

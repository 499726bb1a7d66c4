package io.evt.estimators.order;

/** P, the mean excess of the k largest values over X(k+1), and Q, its probability-weighted form, for every k. */
public final class ExcessMoments {
    private final double[] plain;
    private final double[] weighted;

    /** Sums over values in descending order, in one pass. */
    public ExcessMoments(double[] descending) {
        plain = new double[descending.length];
        weighted = new double[descending.length];
        for (int k = 1; k < descending.length; k++) {
            double spacing = descending[k - 1] - descending[k];
            plain[k] = plain[k - 1] + k * spacing;
            weighted[k] = weighted[k - 1] + 0.5 * k * (k - 1) * spacing;
        }
    }

    /** Returns P. */
    public double meanExcess(int k) {
        return plain[k] / k;
    }

    /** Returns the shape by probability-weighted moments, (P − 4Q)/(P − 2Q). */
    public double shape(int k) {
        double ratio = ratio(k);
        return (1 - 4 * ratio) / (1 - 2 * ratio);
    }

    /** Returns the GPD scale by probability-weighted moments, 2PQ/(P − 2Q). */
    public double scale(int k) {
        double ratio = ratio(k);
        return 2 * meanExcess(k) * ratio / (1 - 2 * ratio);
    }

    /** Returns Q/P, where Q is the mean of ((i − 1)/k)(X(i) − u). */
    private double ratio(int k) {
        return weighted[k] / k / plain[k];
    }
}

package io.evt.core.spectrum;

/** Builds the block maxima of each scale from those of the scale below. */
final class BlockPyramid {
    private BlockPyramid() {}

    /** Writes the mean block maximum of every scale. The scratch array may be the values themselves. */
    static void writeMeans(double[] values, double[] scratch, double[] means) {
        double[] below = values;
        int blocks = values.length;
        for (int scale = 0; scale < means.length; scale++) {
            blocks /= 2;
            double sum = 0;
            for (int i = 0; i < blocks; i++) {
                double maximum = Math.max(below[2 * i], below[2 * i + 1]);
                scratch[i] = maximum;
                sum += maximum;
            }
            means[scale] = sum / blocks;
            below = scratch;
        }
    }
}

package io.evt.core.spectrum;

import io.evt.core.result.AnalysisException;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The slope ξ = 1/α of a max-spectrum over the scales from j to J − 1. The top scale, a single block, is left out. */
public enum SpectrumRegression {
    /** Weighted least squares, in which scale i has the weight n_i. */
    WLS,
    /** Generalised least squares, with the covariance that the spectrum has for independent Fréchet values. */
    GLS;

    private static final double LN_2 = Math.log(2);

    /** Returns the highest scale at which a regression can start. */
    public static int lastStart(MaxSpectrum spectrum) {
        return spectrum.scales() - 2;
    }

    /** Returns the slope from a scale upwards. */
    public double slope(MaxSpectrum spectrum, int fromScale) {
        double[] weights = weights(spectrum, fromScale);
        double slope = 0;
        for (int i = 0; i < weights.length; i++) {
            // The weights sum to 0, and differences make the slope of a flat spectrum exactly 0.
            slope += weights[i] * (spectrum.mean(fromScale + i) - spectrum.mean(fromScale));
        }
        return slope;
    }

    /** Returns the standard error of the slope, divided by the slope, for independent values. */
    public double relativeError(MaxSpectrum spectrum, int fromScale) {
        double[] weights = weights(spectrum, fromScale);
        DMatrixRMaj covariance = covariance(spectrum, fromScale, weights.length);
        double variance = 0;
        for (int a = 0; a < weights.length; a++) {
            for (int b = 0; b < weights.length; b++) {
                variance += weights[a] * covariance.get(a, b) * weights[b];
            }
        }
        return Math.sqrt(variance);
    }

    /** Returns the slope's row of (X′V⁻¹X)⁻¹X′V⁻¹, which turns the spectrum into the slope. */
    private double[] weights(MaxSpectrum spectrum, int fromScale) {
        if (fromScale < 1 || fromScale > lastStart(spectrum)) {
            throw new AnalysisException(
                    "scale-out-of-range",
                    "Scale %{scale} is outside 1 to %{lastScale}, the scales that %{positiveValues} positive values allow.",
                    fromScale,
                    lastStart(spectrum),
                    spectrum.size());
        }
        int count = spectrum.scales() - fromScale;
        DMatrixRMaj design = new DMatrixRMaj(count, 2);
        DMatrixRMaj variance = this == GLS ? covariance(spectrum, fromScale, count) : new DMatrixRMaj(count, count);
        for (int i = 0; i < count; i++) {
            design.set(i, 0, 1);
            design.set(i, 1, i);
            if (this == WLS) {
                variance.set(i, i, 1.0 / spectrum.blocks(fromScale + i));
            }
        }
        DMatrixRMaj weighted = solve(variance, design);
        DMatrixRMaj normal = CommonOps_DDRM.multTransA(design, weighted, null);
        DMatrixRMaj estimator = solve(normal, CommonOps_DDRM.transpose(weighted, null));
        return CommonOps_DDRM.extractRow(estimator, 1, null).getData();
    }

    private static DMatrixRMaj solve(DMatrixRMaj definite, DMatrixRMaj right) {
        DMatrixRMaj solution = new DMatrixRMaj(right.numRows, right.numCols);
        if (!CommonOps_DDRM.solveSPD(definite, right, solution)) {
            throw new IllegalStateException("The covariance of the max-spectrum is not definite");
        }
        return solution;
    }

    /** Returns α²·Cov(Y_a, Y_b) = 2^d ψ(d)/n_min(a,b), where d = |a − b|. */
    private static DMatrixRMaj covariance(MaxSpectrum spectrum, int fromScale, int count) {
        DMatrixRMaj covariance = new DMatrixRMaj(count, count);
        for (int d = 0; d < count; d++) {
            double numerator = Math.scalb(psi(d), d);
            for (int a = 0; a + d < count; a++) {
                covariance.set(a, a + d, numerator / spectrum.blocks(fromScale + a));
                covariance.set(a + d, a, covariance.get(a, a + d));
            }
        }
        return covariance;
    }

    /** Returns ψ(d) = Li₂(2^−d)/ln²2 − d·log₂(1 − 2^−d). */
    static double psi(int d) {
        if (d == 0) {
            return Math.PI * Math.PI / (6 * LN_2 * LN_2);
        }
        double x = Math.scalb(1.0, -d);
        double dilogarithm = 0;
        double power = x;
        for (int k = 1; power > 1e-18 * x; k++, power *= x) {
            dilogarithm += power / ((double) k * k);
        }
        return dilogarithm / (LN_2 * LN_2) - d * Math.log1p(-x) / LN_2;
    }
}

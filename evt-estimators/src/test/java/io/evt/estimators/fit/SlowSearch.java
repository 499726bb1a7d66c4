package io.evt.estimators.fit;

import io.evt.core.law.Gev;
import io.evt.core.law.Gpd;
import io.evt.core.law.Law;
import io.evt.core.result.SettingException;
import io.evt.core.series.OrderStatistics;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A check of the fits that shares nothing with them: the laws' own densities, Nelder–Mead from many starts, and finite
 * differences. A point is ξ, for the GEV a log-scale, and last the reduced variate of the largest or smallest value,
 * which keeps the edge of the support at a distance.
 */
record SlowSearch(double[] ascending, boolean gev) {
    private static final double[] START_SHAPES = {-0.9, -0.6, -0.3, 0.1, 0.5, 1, 2, 3.5};

    private Law law(double[] point, boolean fromTop) {
        double shape = point[0];
        double z = Math.expm1(shape * point[point.length - 1]) / shape;
        double anchor = fromTop ? ascending[ascending.length - 1] : ascending[0];
        if (!gev) {
            return new Gpd(0, anchor / z, shape);
        }
        double scale = Math.exp(point[1] + (fromTop ? 0 : -shape * point[2]));
        return new Gev(anchor - scale * z, scale, shape);
    }

    private double[] point(Law law, boolean fromTop) {
        double anchor = fromTop ? ascending[ascending.length - 1] : ascending[0];
        if (law instanceof Gpd gpd) {
            return new double[] {gpd.shape(), gpd.residual(anchor)};
        }
        Gev fitted = (Gev) law;
        double reduced = fitted.residual(anchor);
        return new double[] {
            fitted.shape(), Math.log(fitted.scale()) + (fromTop ? 0 : fitted.shape() * reduced), reduced
        };
    }

    private boolean fromTop(double shape) {
        return !gev || shape < 0;
    }

    double logLikelihood(Law law) {
        double sum = 0;
        for (double value : ascending) {
            sum += law.logDensity(value);
        }
        return sum;
    }

    private double value(double[] point, boolean fromTop) {
        try {
            double value = point[0] <= -1 || point[0] > 8 ? Double.NaN : logLikelihood(law(point, fromTop));
            return Double.isFinite(value) ? value : -1e300;
        } catch (SettingException e) {
            return -1e300;
        }
    }

    /** Returns whether the Hessian is definite here, and a Newton step would gain less than a tolerance. */
    boolean isRegularMaximum(Law law, double tolerance) {
        boolean fromTop = fromTop(point(law, true)[0]);
        double[] point = point(law, fromTop);
        if (point[0] < -0.9999) {
            return false; // the boundary itself, where differences mean nothing
        }
        double step = Math.min(1e-4, (1 + point[0]) / 100);
        double[] gradient = new double[point.length];
        double[][] information = new double[point.length][point.length];
        for (int i = 0; i < point.length; i++) {
            gradient[i] = (moved(point, fromTop, i, step / 10, i, 0) - moved(point, fromTop, i, -step / 10, i, 0))
                    / (step / 5);
            for (int j = 0; j <= i; j++) {
                double second = moved(point, fromTop, i, step, j, step)
                        - moved(point, fromTop, i, step, j, -step)
                        - moved(point, fromTop, i, -step, j, step)
                        + moved(point, fromTop, i, -step, j, -step);
                information[i][j] = information[j][i] = -second / (4 * step * step);
            }
        }
        if (!Arrays.stream(information).flatMapToDouble(Arrays::stream).allMatch(entry -> Math.abs(entry) < 1e15)) {
            return false;
        }
        EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(information));
        if (StatUtils.min(eigen.getRealEigenvalues()) <= 0 || !eigen.getSolver().isNonSingular()) {
            return false;
        }
        ArrayRealVector slope = new ArrayRealVector(gradient);
        return eigen.getSolver().solve(slope).dotProduct(slope) / 2 < tolerance;
    }

    private double moved(double[] point, boolean fromTop, int i, double di, int j, double dj) {
        double[] moved = point.clone();
        moved[i] += di;
        moved[j] += dj;
        return value(moved, fromTop);
    }

    /** Returns the highest regular maximum that any start leads to. */
    Optional<Law> best() {
        return Arrays.stream(START_SHAPES)
                .mapToObj(this::climb)
                .flatMap(Optional::stream)
                .max(Comparator.comparingDouble(this::logLikelihood));
    }

    private Optional<Law> climb(double shape) {
        boolean fromTop = fromTop(shape);
        double reduced = fromTop ? Math.log(ascending.length) : -Math.log(Math.log(ascending.length));
        double logSpread =
                Math.log(Math.max(1e-3, OrderStatistics.quantileOfSorted(ascending, 0.6) - ascending[0]) / 2);
        double[] point = gev
                ? new double[] {shape, logSpread + (fromTop ? 0 : shape * reduced), reduced}
                : new double[] {shape, reduced};
        try {
            for (double side : new double[] {0.05, 0.001}) {
                point = new SimplexOptimizer(1e-14, 1e-11)
                        .optimize(
                                new MaxEval(2000),
                                new ObjectiveFunction(p -> value(p, fromTop)),
                                GoalType.MAXIMIZE,
                                new InitialGuess(point),
                                new NelderMeadSimplex(point.length, side))
                        .getPoint();
            }
            return Optional.of(law(point, fromTop)).filter(law -> isRegularMaximum(law, 1e-6));
        } catch (TooManyEvaluationsException | SettingException e) {
            return Optional.empty();
        }
    }
}

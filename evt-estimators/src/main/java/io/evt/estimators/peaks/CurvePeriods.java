package io.evt.estimators.peaks;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The periods at which a return-level curve is drawn. */
public final class CurvePeriods {
    private static final int POINTS = 25;

    private CurvePeriods() {}

    /** Returns a geometric series from the first period to ten times the one of interest, or to twice the record if that is more. */
    public static DoubleStream from(double first, double ofInterest, double recordLength) {
        double last = Math.max(10 * ofInterest, 2 * recordLength);
        return IntStream.range(0, POINTS).mapToDouble(i -> first * Math.pow(last / first, i / (POINTS - 1.0)));
    }
}

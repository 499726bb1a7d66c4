package io.evt.risk.forecast;

import io.evt.core.result.Require;

/**
 * A holding, which turns a loss of the series into money.
 *
 * @param size its value today; for {@link Unit#LINEAR} price differences, the number of units held
 * @param unit what the losses are
 */
public record Position(double size, Position.Unit unit) {

    /** What the losses of a series are. */
    public enum Unit {
        /** Falls in the logarithm of the price, which hurt a long position. */
        LOG_FALL,
        /** Rises in the logarithm of the price, which hurt a short position. */
        LOG_RISE,
        /** Returns as fractions, or price differences. */
        LINEAR,
        /** Returns in percent. */
        PERCENT
    }

    /** Checks the size. */
    public Position {
        Require.positive("position", size);
    }

    /** Returns the money lost at one loss. For an ES of log returns it is that of the mean return, within about 1%. */
    public double amount(double loss) {
        return size
                * switch (unit) {
                    case LOG_FALL -> -Math.expm1(-loss);
                    case LOG_RISE -> Math.expm1(loss);
                    case LINEAR -> loss;
                    case PERCENT -> loss / 100;
                };
    }
}

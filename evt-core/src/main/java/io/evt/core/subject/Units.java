package io.evt.core.subject;

import java.io.Serializable;

/**
 * What the values of a series are measured in. It changes how amounts are worded, and no number but a position's money.
 *
 * @param kind how an amount is written
 * @param name the symbol of a named unit; for an unknown one, the column whose unit it is
 * @since 0.2.0
 */
public record Units(Units.Kind kind, String name) implements Serializable {
    /** How an amount is written. */
    public enum Kind {
        /** Returns as fractions, which are worded as percentages. */
        FRACTION,
        /** Returns in percent. */
        PERCENT,
        /** A unit with a symbol. */
        NAMED,
        /** Whatever the column is in. */
        UNKNOWN
    }

    /** Returns the unnamed unit of a column. */
    public static Units unknown(String column) {
        return new Units(Kind.UNKNOWN, column);
    }
}

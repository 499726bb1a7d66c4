package io.evt.analysis.finding;

import io.evt.core.result.Estimate;

/** What an estimate of the shape allows to be said of a tail. */
public enum TailVerdict {
    BOUNDED("is bounded"),
    UNDECIDED("could be exponential"),
    PROBABLY_HEAVY("is probably heavy"),
    HEAVY("is heavy");

    private final String words;

    TailVerdict(String words) {
        this.words = words;
    }

    /** An interval that holds 0 still leans to a heavy tail if the estimate is three times as far from 0 as its lower end. */
    public static TailVerdict of(Estimate shape) {
        if (shape.covers(0)) {
            return shape.value() > -3 * shape.lower() ? PROBABLY_HEAVY : UNDECIDED;
        }
        return shape.value() < 0 ? BOUNDED : HEAVY;
    }

    /** Returns it as the predicate of "the tail". */
    public String words() {
        return words;
    }
}

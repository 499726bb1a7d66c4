package io.evt.io.row;

import java.util.Optional;
import java.util.function.Predicate;

/** A visitor of rows that can let other threads read stretches of a long file for it. */
public interface DividedVisitor extends Predicate<Row> {
    /** Returns a reader of one stretch, for any thread; none if the rows must be seen in order, for now or for good. */
    Optional<Stretch> stretch();

    /** Reads rows as its visitor would, while they are ordinary ones that teach it nothing new. It sees them numbered from 1. */
    interface Stretch extends Predicate<Row> {
        /** Reads the line that starts at a place, if it is so plain that it need not be split, and returns where the next starts; else -1. */
        int readPlain(char[] text, int from, int end);

        /** Returns how many rows it has read. */
        int rows();

        /**
         * Hands all its rows to its visitor, and returns whether that could take them. If not, it must see them itself.
         *
         * @param linesBefore those of the file before the stretch
         * @param shareRead the share of the file that ends with it, if that is known, and otherwise 1
         */
        boolean handOver(int linesBefore, double shareRead);
    }
}

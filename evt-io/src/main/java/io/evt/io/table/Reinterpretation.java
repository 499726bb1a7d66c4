package io.evt.io.table;

/** A later row shows that the first rows were read the wrong way, so the file must be read again. */
final class Reinterpretation extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Whether it is the order of day and month that must change; otherwise it is the decimal mark. */
    final boolean ofDates;

    Reinterpretation(boolean ofDates) {
        super(null, null, false, false);
        this.ofDates = ofDates;
    }
}

package io.evt.core.result;

/**
 * The typed name of a column of a {@link Table}. {@link Columns} holds those of the built-in methods.
 *
 * @param name its name in JSON and CSV
 * @param type what its cells are: {@link Number}, {@link String} or {@link Boolean}
 * @since 0.2.0
 */
public record Column(String name, Class<?> type) {
    /** Returns a column of numbers. */
    public static Column ofNumbers(String name) {
        return new Column(name, Number.class);
    }

    @Override
    public String toString() {
        return name;
    }
}

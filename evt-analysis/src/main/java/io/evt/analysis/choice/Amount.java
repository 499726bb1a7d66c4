package io.evt.analysis.choice;

import java.io.Serializable;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One number for all the values, or else the further column that has one for each. */
public record Amount(double number, @Nullable String column) implements Serializable {
    public static Amount of(String column) {
        return new Amount(Double.NaN, Objects.requireNonNull(column));
    }

    public Stream<String> columns() {
        return Stream.ofNullable(column);
    }

    @Override
    public String toString() {
        return column == null ? Double.toString(number) : column;
    }
}

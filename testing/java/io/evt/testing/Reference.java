package io.evt.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** One case of expected values that were computed outside this project's code. */
public record Reference(JsonNode values) {

    /** Returns a case on the example data, written by testing/reference/reference.R. */
    public static Reference own(String name) {
        return read(Data.ROOT.resolve("testing/reference/reference.json"), name);
    }

    /** Returns a case of ../shared/reference.json, and skips the test if that is absent. */
    public static Reference shared(String name) {
        return read(Data.shared("reference.json"), name);
    }

    private static Reference read(Path file, String name) {
        try {
            return new Reference(
                    new ObjectMapper().readTree(file.toFile()).required(name).required("values"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public double number(String name) {
        return values.required(name).doubleValue();
    }

    public double[] numbers(String name) {
        JsonNode array = values.required(name);
        return IntStream.range(0, array.size())
                .mapToDouble(i -> array.get(i).doubleValue())
                .toArray();
    }
}

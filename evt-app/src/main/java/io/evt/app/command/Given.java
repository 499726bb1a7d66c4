package io.evt.app.command;

import io.evt.analysis.Request;
import io.evt.core.series.Separation;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Applies options, of which picocli leaves those that were not given null or empty. */
final class Given {
    private Given() {}

    /** Returns a configuration changed by an option, if that was given. */
    static <C, T> C apply(C configuration, @Nullable T option, BiFunction<C, T, C> change) {
        return option == null ? configuration : change.apply(configuration, option);
    }

    static double[] numbers(List<Double> given) {
        return given.stream().mapToDouble(number -> number).toArray();
    }

    static String[] words(List<String> given) {
        return given.toArray(String[]::new);
    }

    /** Returns a request with a run, which is written as a count or as a time. */
    static Request run(Request request, String run) {
        return request.withRun(Separation.parse(run));
    }

    /** Returns the number that a text is, if it is one. With a percent sign it is a share. */
    static Optional<Double> number(String text) {
        String digits = text.endsWith("%") ? text.substring(0, text.length() - 1) : text;
        return digits.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
                ? Optional.of(Double.parseDouble(digits) / (digits.equals(text) ? 1 : 100))
                : Optional.empty();
    }
}

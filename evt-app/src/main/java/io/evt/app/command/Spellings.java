package io.evt.app.command;

import io.evt.app.analysis.Task;
import io.evt.app.input.Subject;
import io.evt.core.result.Result;
import io.evt.core.result.SettingException;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** Reads a choice as results spell it, such as {@code l-moments}. */
final class Spellings {
    private Spellings() {}

    static <E extends Enum<E>> E parse(String option, String text, E[] constants) {
        return Arrays.stream(constants)
                .filter(constant -> Result.spelling(constant).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new SettingException(
                        "%s must be one of %s, but is '%s'.",
                        option,
                        Arrays.stream(constants).map(Result::spelling).collect(Collectors.joining(", ")),
                        text));
    }

    /** Returns a task for each way to estimate that --method names; by default, for the first. */
    static <E extends Enum<E>> List<Task> tasks(
            String model, List<String> chosen, E[] ways, BiFunction<E, Subject, Result> analysis) {
        List<E> wanted = chosen.isEmpty()
                ? List.of(ways[0])
                : chosen.contains("all")
                        ? List.of(ways)
                        : chosen.stream()
                                .map(text -> parse("--method", text, ways))
                                .distinct()
                                .toList();
        return wanted.stream()
                .map(way -> new Task(
                        wanted.size() == 1 ? model : model + "/" + Result.spelling(way),
                        subject -> analysis.apply(way, subject)))
                .toList();
    }
}

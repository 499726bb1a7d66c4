package io.evt.app.command;

import io.evt.app.analysis.Task;
import io.evt.app.input.Subject;
import io.evt.core.result.Result;
import java.util.List;
import java.util.function.BiFunction;

/** The ways to fit one model, among which --method chooses. */
final class Variants {
    private Variants() {}

    /** Returns a task for each way to estimate that --method names; by default, for the first, which keeps the model's plain name. */
    static <E extends Enum<E>> List<Task> tasks(
            String model, List<String> chosen, E[] ways, BiFunction<E, Subject, Result> analysis) {
        List<E> wanted = chosen.isEmpty()
                ? List.of(ways[0])
                : chosen.contains("all")
                        ? List.of(ways)
                        : chosen.stream()
                                .map(text -> Spellings.parse("--method", text, ways))
                                .distinct()
                                .toList();
        return wanted.stream()
                .map(way -> new Task(
                        way == ways[0] ? model : model + "/" + Result.spelling(way),
                        subject -> analysis.apply(way, subject)))
                .toList();
    }
}

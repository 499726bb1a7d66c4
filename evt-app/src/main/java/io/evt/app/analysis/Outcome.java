package io.evt.app.analysis;

import io.evt.app.input.Subject;
import io.evt.core.result.Result;
import io.evt.core.result.Status;
import io.evt.core.result.Warning;
import io.evt.core.series.Series;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * The result of one method on one series.
 *
 * @param input what was analysed: counts, dates and words, by name
 * @param readings what the result means, in plain sentences
 */
public record Outcome(String series, String method, Map<String, Object> input, Result result, List<Reading> readings) {

    /** Returns the outcome of a series that could not be prepared. */
    public static Outcome unprepared(String series, String method, Warning cause) {
        return new Outcome(series, method, Map.of(), Result.failed(cause), List.of());
    }

    static Map<String, Object> describe(Subject subject) {
        Series series = subject.series();
        Map<String, Object> input = new LinkedHashMap<>();
        input.put("n", series.size());
        input.put("missing", subject.missing());
        if (series.isDated() && series.size() > 0) {
            input.put("from", series.label(0));
            input.put("to", series.label(series.size() - 1));
        }
        input.put("kind", Result.spelling(subject.orientation().kind()));
        input.put("tail", subject.orientation().lower() ? "lower" : "upper");
        return input;
    }

    /** Returns what was read for many series, in one line. */
    public static String describeAll(List<Outcome> outcomes) {
        Map<String, Map<String, Object>> inputs = new LinkedHashMap<>();
        outcomes.forEach(outcome -> inputs.put(outcome.series(), outcome.input()));
        Function<String, Stream<Object>> all = name -> inputs.values().stream()
                .filter(input -> input.containsKey(name))
                .map(input -> input.get(name));
        ToLongFunction<String> total = name ->
                all.apply(name).mapToLong(count -> ((Number) count).longValue()).sum();
        String span = all.apply("from")
                .map(Object::toString)
                .min(String::compareTo)
                .map(from -> from + " to "
                        + all.apply("to")
                                .map(Object::toString)
                                .max(String::compareTo)
                                .orElseThrow())
                .orElse("no dates");
        return inputs.size() + " series, " + outcomes.get(0).series() + " to "
                + outcomes.get(outcomes.size() - 1).series() + ": " + total.applyAsLong("n") + " values, " + span + ", "
                + total.applyAsLong("missing") + " missing";
    }

    Outcome withResult(Result other) {
        return new Outcome(series, method, input, other, readings);
    }

    public Outcome withWarning(Warning warning) {
        return withResult(result.toBuilder().warning(warning).build());
    }

    public Outcome renamed(String label) {
        return new Outcome(series, label, input, result, readings);
    }

    public boolean failed() {
        return result.status() == Status.FAILED;
    }

    /** Returns whether the method failed by a fault of its own, and not because the data do not suit it. */
    public boolean broke() {
        return failed() && result.warnings().stream().anyMatch(warning -> Task.OWN_FAULTS.contains(warning.code()));
    }

    /** Returns why a failed outcome failed. */
    public String cause() {
        return result.warnings().isEmpty()
                ? "The method gave no reason."
                : result.warnings().get(0).message();
    }
}

package io.evt.analysis.choice;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** What one request has chosen. It is immutable, and can be sent to another process. */
public record Choices(Map<Choice<?>, Object> made) implements Serializable {
    public static final Choices NONE = new Choices(Map.of());

    public <T> Choices with(Choice<T> choice, T value) {
        Map<Choice<?>, Object> more = new LinkedHashMap<>(made);
        more.put(choice, Objects.requireNonNull(value));
        return new Choices(more);
    }

    @SuppressWarnings("unchecked") // only with() adds values
    public <T> Optional<T> find(Choice<T> choice) {
        return Optional.ofNullable((T) made.get(choice));
    }

    public <T> T or(Choice<T> choice, T usual) {
        return find(choice).orElse(usual);
    }

    public Choices without(Choice<?> choice) {
        Map<Choice<?>, Object> fewer = new LinkedHashMap<>(made);
        fewer.remove(choice);
        return new Choices(fewer);
    }

    public Choices only(Choice<?>... kept) {
        Map<Choice<?>, Object> fewer = new LinkedHashMap<>(made);
        fewer.keySet().retainAll(List.of(kept));
        return new Choices(fewer);
    }

    public boolean has(Choice<?> choice) {
        return made.containsKey(choice);
    }

    public boolean isOn(Choice<Boolean> choice) {
        return or(choice, false);
    }

    public double[] numbers(Choice<List<Double>> choice, List<Double> usual) {
        return or(choice, usual).stream().mapToDouble(number -> number).toArray();
    }

    @Override
    public String toString() {
        return made.entrySet().stream()
                .map(choice -> choice.getKey().words() + " " + choice.getValue())
                .collect(Collectors.joining("; "));
    }
}

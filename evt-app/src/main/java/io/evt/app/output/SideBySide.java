package io.evt.app.output;

import io.evt.core.outcome.Outcome;
import io.evt.core.result.Estimate;
import io.evt.core.result.Key;
import io.evt.core.result.Keys;
import io.evt.core.result.Result;
import io.evt.io.format.Document;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One value, or one table, of several methods in one grid. */
public final class SideBySide {
    private SideBySide() {}

    /** Returns an estimate that all the outcomes have. */
    public static Grid ofValues(List<Outcome> outcomes, Key<?> key) {
        Map<String, Estimate> estimates = new LinkedHashMap<>();
        outcomes.forEach(
                outcome -> estimates.put(outcome.method(), outcome.result().value(key.name())));
        return Grid.of("method", estimates, outcomes.get(0).result());
    }

    /** Returns the tables of one name, one under the other. */
    public static Grid ofTables(List<Outcome> outcomes, String name) {
        return Grid.of(
                Document.stack(outcomes.stream().map(SideBySide::labelled).toList(), name, false));
    }

    /** Forecasts of different quantities must never stand side by side unlabelled. */
    static Outcome labelled(Outcome outcome) {
        Result result = outcome.result();
        return result.find(Keys.QUANTITY)
                .filter(quantity -> result.find(Keys.HORIZON).orElse(1) > 1)
                .map(quantity -> Outcome.of(outcome.series(), outcome.method() + " (" + quantity + ")", result))
                .orElse(outcome);
    }
}

package io.evt.app.output;

import io.evt.core.diagnosis.Codes;
import io.evt.core.outcome.Outcome;
import io.evt.core.result.Notice;
import io.evt.core.result.Remedy;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The streams of one run. Results go to {@code out}; notes, warnings and progress to {@code err}.
 *
 * @param terminal whether a person is watching {@code err}
 */
public record Console(InputStream in, PrintWriter out, PrintWriter err, boolean terminal) {
    private static final int MOST_REPEATS = 3;

    /** Writes one line to standard error at once. */
    public void note(String line) {
        err.print(Grid.printable(line) + "\n");
        err.flush();
    }

    /** Writes the failures and warnings of some outcomes. A warning that many series share is counted, not repeated. */
    public void warn(List<Outcome> outcomes, Function<Remedy, String> wording) {
        boolean manySeries = outcomes.stream().map(Outcome::series).distinct().count() > 1;
        Map<String, List<String>> sources = new LinkedHashMap<>();
        Map<String, Integer> repeats = new LinkedHashMap<>();
        for (Outcome outcome : outcomes) {
            List<Notice> warnings = outcome.result().notices();
            for (int i = 0; i < warnings.size(); i++) {
                boolean cause = outcome.failed() && i == 0;
                if (cause || !manySeries || repeats.merge(warnings.get(i).code(), 1, Integer::sum) <= MOST_REPEATS) {
                    String line = (cause ? "error: " : "warning: ")
                            + (manySeries ? outcome.series() + ": " : "")
                            + warnings.get(i).message(wording)
                            + (warnings.get(i).code().equals(Codes.METHOD_ERROR) ? " EVT_LOG=debug shows where." : "");
                    sources.computeIfAbsent(line, key -> new ArrayList<>()).add(outcome.method());
                }
            }
        }
        long methods = outcomes.stream().map(Outcome::method).distinct().count();
        sources.forEach(
                (line, from) -> note(from.size() < methods ? line + " [" + String.join(", ", from) + "]" : line));
        repeats.forEach((code, count) -> {
            if (count > MOST_REPEATS) {
                note("warning: " + (count - MOST_REPEATS) + " more of the kind " + code
                        + "; --format json or csv lists them all.");
            }
        });
    }
}

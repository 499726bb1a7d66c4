package io.evt.io.archive;

import io.evt.core.result.Control;
import io.evt.core.result.Notice;
import io.evt.io.row.Cells;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The qualification codes of USGS annual peaks, as one pass over a file meets them. */
final class PeakCodes {
    /** Historic and opportunistic peaks were noted because they were large, so they are no sample of years. */
    private static final String UNGAUGED = "7O";

    /** The codes of peaks that a fit should not take at face value. */
    private static final Map<String, String> DOUBTFUL = Map.of(
            "3", "from a dam failure",
            "4", "under the value given",
            "8", "over the value given",
            "6", "regulated or diverted",
            "C", "changed by land use or works");

    private static final Map<String, String> HARMLESS = Map.of(
            "1", "a daily mean",
            "2", "estimated",
            "5", "perhaps regulated",
            "9", "from snowmelt, a hurricane or a jam",
            "A", "of an uncertain year",
            "Bd", "of an uncertain day",
            "Bm", "of an uncertain month",
            "R", "revised");

    private static final Pattern CODE = Pattern.compile("B[dm]|[0-9A-Z]");

    private final ArchiveRows rows;
    private final Map<String, List<String>> ungauged = new LinkedHashMap<>();
    private final Map<String, Map<String, Integer>> counts = new LinkedHashMap<>();

    PeakCodes(ArchiveRows rows) {
        this.rows = rows;
    }

    /** Gives a peak's row, unless its codes put it outside the gauged record. */
    void give(String site, String date, String codes, List<String> cells) {
        List<String> found =
                CODE.matcher(codes).results().map(MatchResult::group).toList();
        if (found.stream().anyMatch(UNGAUGED::contains)) {
            ungauged.computeIfAbsent(site, unused -> new ArrayList<>()).add(ArchiveRows.field(date, 1, 4));
            rows.leaveOut("of historic peaks");
            return;
        }
        found.forEach(
                code -> counts.computeIfAbsent(site, unused -> new TreeMap<>()).merge(code, 1, Integer::sum));
        rows.give(cells);
    }

    void finish() {
        ungauged.forEach((site, years) -> rows.doubt(
                site,
                Notice.of(
                        "historic-peaks",
                        "Historic peaks (code 7 or O) were left out, since the years around them were not gauged: %{count}, of %{years}. The results rest on the gauged years alone.",
                        years.size(),
                        Cells.shown(String.join(", ", years)))));
        Map<String, Integer> all = new TreeMap<>();
        counts.forEach((site, ofSite) -> {
            ofSite.forEach((code, count) -> all.merge(code, count, Integer::sum));
            list(ofSite, DOUBTFUL)
                    .ifPresent(peaks -> rows.doubt(
                            site,
                            Notice.of(
                                            "qualified-peaks",
                                            "Some peaks carry a code, but were taken at face value: %{peaks}.",
                                            peaks)
                                    .remedy("if the river has changed, start after that", Control.FROM)));
        });
        list(all, HARMLESS)
                .ifPresent(peaks -> rows.note(Notice.of("peak-codes", "Peaks kept with a code: %{peaks}.", peaks)));
    }

    private static Optional<String> list(Map<String, Integer> counts, Map<String, String> meanings) {
        return counts.keySet().stream()
                .filter(meanings::containsKey)
                .map(code -> counts.get(code) + " " + meanings.get(code) + " (code " + code + ")")
                .reduce((some, next) -> some + "; " + next);
    }
}

package io.evt.app.input;

import io.evt.core.result.AnalysisException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns to read.
 *
 * @param time the column of the date and then any of the clock; or those of the year, month and day; or none
 * @param key the column that separates several series, if any
 */
record ColumnChoice(
        List<Column> time,
        List<Column> series,
        Map<String, Column> extras,
        @Nullable Column key) {
    private static final Pattern NO_MEASUREMENT =
            Pattern.compile("unnamed \\d+|index|row|obs|time|day|month|doy|id|.* (id|no|cd|code|flag)|station|site");

    /** In order of preference. */
    private static final List<Pattern> PRICE_NAMES = Stream.of(
                    "(.* )?adj(usted)?( ?clos(e|ing))?( price)?|close adj(usted)?",
                    "(.* )?(clos(e|ing)( last| price)?|schluss(kurs)?)|last|px last",
                    "price|kurs")
            .map(Pattern::compile)
            .toList();

    private static final Pattern RETURN_NAME = Pattern.compile("(.* )?(log ?)?ret(urns?)?");

    static boolean isPriceName(String name) {
        String key = Column.keyOf(name);
        return PRICE_NAMES.stream().anyMatch(pattern -> pattern.matcher(key).matches());
    }

    static ColumnChoice of(Layout layout, Selection selection) {
        Column key = selection.by() == null ? null : layout.find(selection.by());
        Column named = selection.column() == null ? null : layout.find(selection.column());
        Map<String, Column> extras = new LinkedHashMap<>();
        selection.extras().forEach(name -> extras.put(name, layout.find(name)));
        List<Column> free = layout.columns().stream()
                .filter(column -> column.index() != indexOf(key) && column.index() != indexOf(named))
                .toList();
        List<Column> time =
                "none".equals(selection.time()) ? List.of() : TimeColumns.of(layout, free, selection.time());

        Set<Integer> taken = Stream.concat(time.stream(), extras.values().stream())
                .map(Column::index)
                .collect(Collectors.toSet());
        List<Column> candidates = free.stream()
                .filter(column -> !taken.contains(column.index())
                        && (column.kind() == Column.Kind.NUMBER
                                || (column.kind() == Column.Kind.BLANK && !column.isUnnamed())))
                .toList();
        List<Column> measurements = candidates.stream()
                .filter(column ->
                        !NO_MEASUREMENT.matcher(column.key()).matches() && !(column.counts() && column.index() == 0))
                .toList();
        measurements = measurements.isEmpty()
                ? candidates.stream()
                        .filter(column -> layout.columns().size() == 1 || !column.counts())
                        .toList()
                : measurements;
        if (named != null) {
            return new ColumnChoice(time, List.of(named), extras, key);
        }
        if (selection.mode() == Selection.Mode.EACH_COLUMN) {

            return new ColumnChoice(time, require(measurements, layout), extras, key);
        }
        if (selection.mode() == Selection.Mode.WHOLE_ROWS) {
            require(measurements, layout).stream().skip(1).forEach(column -> extras.put(column.name(), column));
            return new ColumnChoice(time, measurements.subList(0, 1), extras, key);
        }
        return new ColumnChoice(
                time, List.of(obvious(require(measurements, layout), layout, selection.returns())), extras, key);
    }

    private static int indexOf(@Nullable Column column) {
        return column == null ? -1 : column.index();
    }

    private static List<Column> require(List<Column> measurements, Layout layout) {
        if (measurements.isEmpty()) {
            throw new AnalysisException(
                    "no-column",
                    "No column holds measurements. Name the series with --column, or the delimiter with --delimiter. The columns are: %s.",
                    layout.list());
        }
        return measurements;
    }

    private static Column obvious(List<Column> measurements, Layout layout, boolean returns) {
        for (Pattern name : returns ? List.of(RETURN_NAME) : PRICE_NAMES) {
            List<Column> matching = measurements.stream()
                    .filter(column -> name.matcher(column.key()).matches()
                            && !column.key().matches(".*\\b(prev\\w*|open|high|low|volume)\\b.*"))
                    .toList();
            if (matching.size() == 1) {
                return matching.get(0);
            } else if (matching.size() > 1) {
                break;
            }
        }
        // A constant other than 0, such as a station's number or height, is a label; a run of zeros may be a dry spell.
        List<Column> varying = measurements.stream()
                .filter(column -> column.cells().size() < 10
                        || new HashSet<>(column.cells()).size() > 1
                        || DecimalMark.POINT.parse(column.cells().get(0).replace(',', '.')) == 0)
                .toList();
        if (measurements.size() == 1 || varying.size() == 1) {
            return measurements.size() == 1 ? measurements.get(0) : varying.get(0);
        }
        throw new AnalysisException(
                "ambiguous-column",
                "It is not obvious which column is the series. Name it with --column, or take them all with --each-column. The columns are: %s.",
                layout.list());
    }
}

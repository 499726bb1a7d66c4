package io.evt.io.table;

import io.evt.core.result.AnalysisException;
import io.evt.core.result.Control;
import io.evt.core.result.Notice;
import io.evt.io.column.ColumnNames;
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
        List<TableColumn> time,
        List<TableColumn> series,
        Map<String, TableColumn> extras,
        @Nullable TableColumn key) {
    private static final Pattern NO_MEASUREMENT =
            Pattern.compile("unnamed \\d+|index|row|obs|time|day|month|doy|id|.* (id|no|cd|code|flag)|station|site");

    private static final Pattern RETURN_NAME = Pattern.compile("(.* )?(log ?)?ret(urns?)?");

    /** Chooses the columns; {@code returns} says whether the obvious series is one of returns, and not one of prices. */
    static ColumnChoice of(TableStructure structure, Selection selection, boolean returns) {
        TableColumn key = selection.by() == null ? null : structure.find(selection.by());
        TableColumn named = selection.column() == null ? null : structure.find(selection.column());
        Map<String, TableColumn> extras = new LinkedHashMap<>();
        selection.extras().forEach(name -> extras.put(name, structure.find(name)));
        List<TableColumn> free = structure.columns().stream()
                .filter(column -> column.index() != indexOf(key) && column.index() != indexOf(named))
                .toList();
        List<TableColumn> time = Selection.NO_TIME.equals(selection.time())
                ? List.of()
                : TimeColumns.of(structure, free, selection.time());

        Set<Integer> taken = Stream.concat(time.stream(), extras.values().stream())
                .map(TableColumn::index)
                .collect(Collectors.toSet());
        List<TableColumn> candidates = free.stream()
                .filter(column -> !taken.contains(column.index())
                        && (column.kind() == TableColumn.Kind.NUMBER
                                || (column.kind() == TableColumn.Kind.BLANK && !column.isUnnamed())))
                .toList();
        List<TableColumn> measurements = candidates.stream()
                .filter(column ->
                        !NO_MEASUREMENT.matcher(column.key()).matches() && !(column.counts() && column.index() == 0))
                .toList();
        measurements = measurements.isEmpty()
                ? candidates.stream()
                        .filter(column -> structure.columns().size() == 1 || !column.counts())
                        .toList()
                : measurements;
        if (named != null) {
            return new ColumnChoice(time, List.of(named), extras, key);
        }
        if (selection.mode() == Selection.Mode.EACH_COLUMN) {

            return new ColumnChoice(time, require(measurements, structure), extras, key);
        }
        if (selection.mode() == Selection.Mode.WHOLE_ROWS) {
            require(measurements, structure).stream().skip(1).forEach(column -> extras.put(column.name(), column));
            return new ColumnChoice(time, measurements.subList(0, 1), extras, key);
        }
        return new ColumnChoice(
                time, List.of(obvious(require(measurements, structure), structure, returns)), extras, key);
    }

    private static int indexOf(@Nullable TableColumn column) {
        return column == null ? -1 : column.index();
    }

    private static List<TableColumn> require(List<TableColumn> measurements, TableStructure structure) {
        if (measurements.isEmpty()) {
            throw new AnalysisException(Notice.of(
                            "no-column", "No column holds measurements. The columns are: %{columns}.", structure.list())
                    .remedy("name the series", Control.COLUMN)
                    .remedy("name the delimiter", Control.DELIMITER));
        }
        return measurements;
    }

    private static TableColumn obvious(List<TableColumn> measurements, TableStructure structure, boolean returns) {
        for (Pattern name : returns ? List.of(RETURN_NAME) : ColumnNames.PRICES) {
            List<TableColumn> matching = measurements.stream()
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
        List<TableColumn> varying = measurements.stream()
                .filter(column -> column.cells().size() < 10
                        || new HashSet<>(column.cells()).size() > 1
                        || DecimalMark.POINT.parse(column.cells().get(0).replace(',', '.')) == 0)
                .toList();
        if (measurements.size() == 1 || varying.size() == 1) {
            return measurements.size() == 1 ? measurements.get(0) : varying.get(0);
        }
        throw new AnalysisException(Notice.of(
                        "ambiguous-column",
                        "It is not obvious which column is the series. The columns are: %{columns}.",
                        structure.list())
                .remedy("name it", Control.COLUMN)
                .remedy("take them all", Control.EACH_COLUMN));
    }
}

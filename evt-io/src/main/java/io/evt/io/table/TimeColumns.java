package io.evt.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the columns that hold the time: a date and any clock beside it, or a year, month and day. */
final class TimeColumns {
    private static final Pattern DATE_NAME =
            Pattern.compile("(.* )?(date|datum|fecha|datetime|timestamp|yyyymmdd|yyyymm)( .*)?");
    private static final Pattern YEAR_NAME = Pattern.compile("(water ?|hydro ?)?(year|yr|jahr|yyyy)|wy");

    private TimeColumns() {}

    /** Chooses among the columns that have no other use, starting from the one that was named, if any. */
    static List<TableColumn> of(TableStructure structure, List<TableColumn> free, @Nullable String given) {
        Optional<TableColumn> date = given != null
                ? Optional.of(structure.find(given))
                : first(
                                free,
                                column -> column.kind() == TableColumn.Kind.DATE
                                        && DATE_NAME.matcher(column.key()).matches())
                        .or(() -> first(free, column -> column.kind() == TableColumn.Kind.DATE))
                        .or(() -> first(
                                free,
                                column -> (structure.columns().size() > 1
                                                || YEAR_NAME
                                                        .matcher(column.key())
                                                        .matches())
                                        && holdsTime(column)));
        if (date.isEmpty()) {
            return List.of();
        }
        List<TableColumn> parts = new ArrayList<>(List.of(date.get()));
        if (YEAR_NAME.matcher(date.get().key()).matches()) {
            for (String part : List.of("month|mon|mo|mm|monat", "day|dy|dd|tag", "hour|hr|hh")) {
                Optional<TableColumn> column = first(free, other -> other.key().matches(part));
                if (column.isEmpty()) {
                    break;
                }
                parts.add(column.get());
            }
        } else {
            first(
                            free,
                            column -> column.index() == date.get().index() + 1
                                    && !column.cells().isEmpty()
                                    && column.cells().stream()
                                            .allMatch(cell -> DateReader.CLOCK_ALONE
                                                    .matcher(cell)
                                                    .matches()))
                    .ifPresent(parts::add);
        }
        return parts;
    }

    private static boolean holdsTime(TableColumn column) {
        if (column.cells().isEmpty()) {
            return false;
        }
        // Text under the name "date" is taken for dates even if it cannot be read, so that it is refused, not ignored.
        if (DATE_NAME.matcher(column.key()).matches() && column.kind() == TableColumn.Kind.TEXT) {
            return true;
        }
        boolean named = DATE_NAME.matcher(column.key()).matches()
                || YEAR_NAME.matcher(column.key()).matches();
        String form = named
                ? "\\d{4,13}"
                : column.key().equals("time")
                        ? "\\d{9,13}|[12]\\d{3}"
                        : column.index() == 0 && column.isUnnamed() ? "(1[5-9]|2[01])\\d\\d(\\d{4})?" : "(?!)";
        List<String> cells = column.cells();
        long fitting = cells.stream()
                .filter(cell -> cell.matches("(" + form + ")(\\.0)?") && DateReader.couldRead(cell))
                .count();
        return named
                ? 2 * fitting > cells.size()
                : fitting == cells.size()
                        && Math.abs(IntStream.range(1, cells.size())
                                        .map(i -> Integer.signum(cells.get(i).compareTo(cells.get(i - 1))))
                                        .sum())
                                == cells.size() - 1;
    }

    private static Optional<TableColumn> first(List<TableColumn> columns, Predicate<TableColumn> test) {
        return columns.stream().filter(test).findFirst();
    }
}

package io.evt.app.input;

import io.evt.core.result.AnalysisException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns to read.
 *
 * @param time the column of the date and then any of the clock; or those of the year, month and day; or none
 * @param key the column that separates several series, if any
 */
record ColumnChoice(
        List<Layout.Column> time,
        List<Layout.Column> series,
        Map<String, Layout.Column> extras,
        Layout.@Nullable Column key) {
    private static final int NAMES_SHOWN = 30;
    private static final Pattern DATE_NAME =
            Pattern.compile("(.* )?(date|datum|fecha|datetime|timestamp|yyyymmdd|yyyymm)( .*)?");
    private static final Pattern YEAR_NAME = Pattern.compile("(water ?|hydro ?)?(year|yr|jahr|yyyy)|wy");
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
        String key = new Layout.Column(0, name, Layout.Kind.NUMBER, List.of()).key();
        return PRICE_NAMES.stream().anyMatch(pattern -> pattern.matcher(key).matches());
    }

    static ColumnChoice of(Layout layout, Selection selection) {
        Layout.Column key = selection.by() == null ? null : find(layout, selection.by());
        Layout.Column named = selection.column() == null ? null : find(layout, selection.column());
        Map<String, Layout.Column> extras = new LinkedHashMap<>();
        selection.extras().forEach(name -> extras.put(name, find(layout, name)));
        List<Layout.Column> free = layout.columns().stream()
                .filter(column -> column.index() != indexOf(key) && column.index() != indexOf(named))
                .toList();
        List<Layout.Column> time = "none".equals(selection.time()) ? List.of() : time(layout, free, selection.time());

        Set<Integer> taken = Stream.concat(time.stream(), extras.values().stream())
                .map(Layout.Column::index)
                .collect(Collectors.toSet());
        List<Layout.Column> candidates = free.stream()
                .filter(column -> !taken.contains(column.index())
                        && (column.kind() == Layout.Kind.NUMBER
                                || (column.kind() == Layout.Kind.BLANK && !isUnnamed(column))))
                .toList();
        List<Layout.Column> measurements = candidates.stream()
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

    private static int indexOf(Layout.@Nullable Column column) {
        return column == null ? -1 : column.index();
    }

    private static boolean isUnnamed(Layout.Column column) {
        return column.name().equals(Integer.toString(column.index() + 1));
    }

    private static List<Layout.Column> require(List<Layout.Column> measurements, Layout layout) {
        if (measurements.isEmpty()) {
            throw new AnalysisException(
                    "no-column",
                    "No column holds measurements. Name the series with --column, or the delimiter with --delimiter. The columns are: %s.",
                    list(layout));
        }
        return measurements;
    }

    private static Layout.Column obvious(List<Layout.Column> measurements, Layout layout, boolean returns) {
        for (Pattern name : returns ? List.of(RETURN_NAME) : PRICE_NAMES) {
            List<Layout.Column> matching = measurements.stream()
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
        List<Layout.Column> varying = measurements.stream()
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
                list(layout));
    }

    private static List<Layout.Column> time(Layout layout, List<Layout.Column> free, @Nullable String given) {
        Optional<Layout.Column> date = given != null
                ? Optional.of(find(layout, given))
                : first(
                                free,
                                column -> column.kind() == Layout.Kind.DATE
                                        && DATE_NAME.matcher(column.key()).matches())
                        .or(() -> first(free, column -> column.kind() == Layout.Kind.DATE))
                        .or(() -> first(
                                free,
                                column -> (layout.columns().size() > 1
                                                || YEAR_NAME
                                                        .matcher(column.key())
                                                        .matches())
                                        && holdsTime(column)));
        if (date.isEmpty()) {
            return List.of();
        }
        List<Layout.Column> parts = new ArrayList<>(List.of(date.get()));
        if (YEAR_NAME.matcher(date.get().key()).matches()) {
            for (String part : List.of("month|mon|mo|mm|monat", "day|dy|dd|tag", "hour|hr|hh")) {
                Optional<Layout.Column> column =
                        first(free, other -> other.key().matches(part));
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

    private static boolean holdsTime(Layout.Column column) {
        if (column.cells().isEmpty()) {
            return false;
        }
        // Text under the name "date" is taken for dates even if it cannot be read, so that it is refused, not ignored.
        if (DATE_NAME.matcher(column.key()).matches() && column.kind() == Layout.Kind.TEXT) {
            return true;
        }
        boolean named = DATE_NAME.matcher(column.key()).matches()
                || YEAR_NAME.matcher(column.key()).matches();
        String form = named
                ? "\\d{4,13}"
                : column.key().equals("time")
                        ? "\\d{9,13}|[12]\\d{3}"
                        : column.index() == 0 && isUnnamed(column) ? "(1[5-9]|2[01])\\d\\d(\\d{4})?" : "(?!)";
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

    private static Optional<Layout.Column> first(List<Layout.Column> columns, Predicate<Layout.Column> test) {
        return columns.stream().filter(test).findFirst();
    }

    private static Layout.Column find(Layout layout, String name) {
        List<Layout.Column> exact = layout.columns().stream()
                .filter(column -> column.name().equals(name))
                .toList();
        List<Layout.Column> found = !exact.isEmpty()
                ? exact
                : layout.columns().stream()
                        .filter(column -> column.name().equalsIgnoreCase(name.strip()))
                        .toList();
        if (found.isEmpty()
                && name.matches("[1-9]\\d{0,5}")
                && Integer.parseInt(name) <= layout.columns().size()) {
            return layout.columns().get(Integer.parseInt(name) - 1);
        }
        if (found.size() != 1) {
            throw new AnalysisException(
                    "no-column",
                    "%s '%s'. The columns are: %s.",
                    found.isEmpty() ? "There is no column" : "Give the position, since several columns are named",
                    name,
                    list(layout));
        }
        return found.get(0);
    }

    private static String list(Layout layout) {
        return layout.columns().stream()
                        .limit(NAMES_SHOWN)
                        .map(column -> column.index() + 1 + " "
                                + Cells.shown(
                                        isUnnamed(column) && !column.cells().isEmpty()
                                                ? "(" + column.cells().get(0) + ", ...)"
                                                : column.name()))
                        .collect(Collectors.joining(", "))
                + (layout.columns().size() > NAMES_SHOWN ? ", ..." : "");
    }
}

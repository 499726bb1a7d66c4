package io.evt.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds a table's header among the rows above its data, and reads the names from it. */
final class Header {
    private static final Pattern TELLING_NAME =
            Pattern.compile("(?i).*\\b(date|datum|day|time|year|close|price|value)\\b.*|.*(?i:date).*");
    private static final Pattern WHOLE = Pattern.compile("\\d+");
    private static final Pattern MISTYPED_NUMBER = Pattern.compile("[-+]?[\\d.,]{2,}\\S{0,3}");

    private Header() {}

    /** Returns whether a cell looks like a number with a slip of the keys, and so like data and not a name. */
    static boolean isMistypedNumber(String cell) {
        return MISTYPED_NUMBER.matcher(cell).matches();
    }

    /** Returns whether a first row of whole numbers names the columns, as station numbers or a data frame's ",0,1" do. */
    static boolean isNumbered(Row.Copy row, List<Row.Copy> rows, List<Row.Copy> typical) {
        if (!row.equals(rows.get(0)) || rows.size() < 2 || row.width() < 2) {
            return false;
        }
        if (row.cell(0).isEmpty()
                && row.cell(1).equals("0")
                && rows.get(1).cell(0).equals("0")) {
            return true;
        }
        Predicate<String> whole = WHOLE.asMatchPredicate();
        List<String> names = row.cells().subList(0, row.width());
        return rows.size() > 10
                && names.stream().allMatch(whole)
                && new HashSet<>(names).size() == names.size()
                && IntStream.range(0, names.size())
                        .allMatch(column -> 5
                                        * typical.stream()
                                                .filter(other -> whole.test(other.cell(column)))
                                                .count()
                                < typical.size());
    }

    static Optional<Row.Copy> among(List<Row.Copy> above, int width) {
        ToIntFunction<Row.Copy> score = row -> (row.width() >= width
                                && row.cells().stream().limit(width).skip(1).noneMatch(String::isEmpty)
                        ? 8
                        : 0)
                + (row.comment() ? 0 : 4)
                + (row.cells().stream()
                                .limit(8)
                                .anyMatch(cell -> cell.length() < 30
                                        && TELLING_NAME.matcher(cell).matches())
                        ? 2
                        : 0)
                + (row.cells().stream().anyMatch(Cells::isNumber) ? 0 : 1);
        // Of equal rows the first is the header and the next its units; but above a single column, the last is.
        List<Row.Copy> candidates = new ArrayList<>(above.stream()
                .filter(row -> row.comment()
                        ? row.equals(above.get(above.size() - 1))
                                && uncommented(row).size() == width
                                && width > 1
                        : row.width() >= Math.max(1, width - 1))
                .toList());
        if (width == 1) {
            Collections.reverse(candidates);
            // A faulty first value must not pass for the header that stands above it.
            if (candidates.size() > 1 && isMistypedNumber(candidates.get(0).cell(0))) {
                return Optional.of(candidates.get(1));
            }
        }
        return candidates.stream().max(Comparator.comparingInt(score));
    }

    private static List<String> uncommented(Row.Copy row) {
        List<String> names = new ArrayList<>(row.cells().subList(0, row.width()));
        if (row.comment()) {
            names.set(0, names.get(0).replaceFirst("^(#+|//)\\s*", ""));
        }
        return row.comment() && names.get(0).isEmpty() && !row.cell(0).isEmpty()
                ? names.subList(1, names.size())
                : names;
    }

    static List<String> names(
            Row.Copy header, List<Row.Copy> above, int width, List<TableColumn.Kind> kinds, List<Row.Copy> body) {
        List<String> names = new ArrayList<>(uncommented(header));
        if (names.size() == width - 1 && header.cells().size() < width) {
            boolean rowNames = new TableColumn(
                                    0,
                                    "",
                                    kinds.get(0),
                                    TableStructure.cells(
                                            body.subList(0, Math.min(20, body.size())), 0, String::isEmpty))
                            .counts()
                    || (kinds.get(0) == TableColumn.Kind.DATE
                            && !TELLING_NAME.matcher(names.get(0)).matches());
            if (kinds.get(0) == TableColumn.Kind.DATE
                    && DateReader.CLOCK_ALONE.matcher(body.get(0).cell(1)).matches()) {
                names.add(1, "time");
            } else if (rowNames) {
                names.add(0, "");
            } else if (names.size() == 1) {
                return List.of();
            }
        }
        // Columns that are named alike, as Close is for several tickers, take the row below into their names.
        Optional<Row.Copy> below = above.stream()
                .filter(row -> row.line() > header.line() && !row.comment())
                .findFirst();
        if (below.isPresent() && new HashSet<>(names).size() < names.size()) {
            IntStream.range(1, names.size())
                    .forEach(i -> names.set(i, (names.get(i) + " " + below.get().cell(i)).strip()));
        }
        while (names.size() < Math.min(width, header.cells().size())) {
            names.add("");
        }
        return names;
    }
}

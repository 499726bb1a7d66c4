package io.evt.io.table;

import io.evt.core.result.AnalysisException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where a table's header and data are, and what its columns hold, as its first rows show.
 *
 * @param skipped the lines above the data that are not the header
 */
record TableStructure(List<TableColumn> columns, int firstLine, boolean headed, int skipped) {

    private static final int DATES_JUDGED = 12;
    private static final int NAMES_SHOWN = 30;

    static TableStructure of(List<Row.Copy> sample, Predicate<String> missing, Predicate<String> date, String source) {
        List<Row.Copy> rows = sample.stream().filter(row -> !row.comment()).toList();
        List<Row.Copy> numeric = rows.stream()
                .filter(row -> row.cells().stream().anyMatch(Cells::isNumber))
                .toList();
        if (numeric.isEmpty()) {
            throw new AnalysisException(
                    "empty-file",
                    "%{source} has no data: it is empty, or its first rows hold no numbers%s. Check the download.",
                    source,
                    rows.size() < 2
                            ? ""
                            : " (line " + rows.get(1).line() + " starts '"
                                    + Cells.shown(rows.get(1).cell(0)) + "')");
        }
        // The later rows say what the data look like, since titles and notes come first.
        List<Row.Copy> typical = numeric.subList(numeric.size() / 2, Math.min(numeric.size(), numeric.size() / 2 + 40));
        int width = typical.stream()
                .mapToInt(Row.Copy::width)
                .sorted()
                .skip((typical.size() - 1) / 2)
                .findFirst()
                .orElseThrow();
        List<TableColumn.Kind> kinds = IntStream.range(0, width)
                .mapToObj(column -> kind(cells(typical, column, missing), date))
                .toList();
        Row.Copy first = rows.stream()
                .filter(row -> isData(row, kinds, missing, date) && !Header.isNumbered(row, rows, typical))
                .findFirst()
                .orElse(typical.get(0));

        List<Row.Copy> above =
                sample.stream().filter(row -> row.line() < first.line()).toList();
        Optional<Row.Copy> header = Header.among(above, width);
        int firstLine = header.flatMap(names -> above.stream()
                        .filter(row -> row.line() > names.line() && isFaultyData(row, kinds))
                        .findFirst())
                .orElse(first)
                .line();
        List<Row.Copy> body =
                rows.stream().filter(row -> row.line() >= firstLine).toList();
        List<String> names =
                header.map(row -> Header.names(row, above, width, kinds, body)).orElse(List.of());

        int count = names.isEmpty()
                ? body.stream()
                        .filter(row -> isData(row, kinds, missing, date))
                        .mapToInt(Row.Copy::width)
                        .max()
                        .orElse(width)
                : names.size();
        List<Row.Copy> clean = body.stream()
                .filter(row -> (row.cells().stream().anyMatch(Cells::isNumber)
                                || row.cells().stream().anyMatch(date))
                        && !isFooter(row.cell(0)))
                .limit(200)
                .toList();
        List<TableColumn> columns = IntStream.range(0, count)
                .mapToObj(i -> {
                    List<String> cells = cells(clean, i, missing);
                    return new TableColumn(
                            i,
                            i < names.size() && !names.get(i).isEmpty() ? names.get(i) : Integer.toString(i + 1),
                            i < width && kinds.get(i) != TableColumn.Kind.BLANK ? kinds.get(i) : kind(cells, date),
                            cells);
                })
                .toList();
        return new TableStructure(
                columns,
                firstLine,
                !names.isEmpty(),
                (int) above.stream().filter(row -> row.line() < firstLine).count() - (names.isEmpty() ? 0 : 1));
    }

    /** A row under the header that holds a number is data with a fault in it, not more header. */
    private static boolean isFaultyData(Row.Copy row, List<TableColumn.Kind> kinds) {
        Predicate<String> number = cell -> Cells.isNumber(cell) || (kinds.size() == 1 && Header.isMistypedNumber(cell));
        return !row.comment()
                && IntStream.range(0, kinds.size())
                        .anyMatch(i -> kinds.get(i) == TableColumn.Kind.NUMBER && number.test(row.cell(i)));
    }

    /** Returns whether a first cell labels a total or a note. */
    static boolean isFooter(String cell) {
        return !cell.isEmpty()
                && Character.isLetter(cell.charAt(0))
                && cell.matches(
                        "(?is)((grand )?totals?|sum|summe|mean|average|median|count|min(imum)?|max(imum)?)\\W*|(source|notes?)\\b.*");
    }

    static List<String> cells(List<Row.Copy> rows, int column, Predicate<String> missing) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(missing.negate())
                .toList();
    }

    private static TableColumn.Kind kind(List<String> cells, Predicate<String> date) {
        if (cells.isEmpty()) {
            return TableColumn.Kind.BLANK;
        }
        List<String> some = cells.subList(0, Math.min(cells.size(), 40));
        long numbers = some.stream().filter(Cells::isNumber).count();
        return 3 * some.stream().limit(DATES_JUDGED).filter(date).count() >= Math.min(DATES_JUDGED, some.size())
                ? TableColumn.Kind.DATE
                : 5 * numbers >= some.size() ? TableColumn.Kind.NUMBER : TableColumn.Kind.TEXT;
    }

    private static boolean isData(
            Row.Copy row, List<TableColumn.Kind> kinds, Predicate<String> missing, Predicate<String> date) {
        if (kinds.contains(TableColumn.Kind.DATE)) {
            return date.test(row.cell(kinds.indexOf(TableColumn.Kind.DATE)));
        }
        List<String> cells = IntStream.range(0, kinds.size())
                .filter(i -> kinds.get(i) == TableColumn.Kind.NUMBER)
                .mapToObj(row::cell)
                .toList();
        boolean keyAndValue = row.width() < kinds.size() && kinds.get(0) == TableColumn.Kind.TEXT;
        return cells.stream().allMatch(cell -> Cells.isNumber(cell) || missing.test(cell))
                && !cells.stream().allMatch(String::isEmpty)
                && !keyAndValue;
    }

    /** Returns the column of this name, in any case, or at this position. */
    TableColumn find(String name) {
        List<TableColumn> exact =
                columns.stream().filter(column -> column.name().equals(name)).toList();
        List<TableColumn> found = !exact.isEmpty()
                ? exact
                : columns.stream()
                        .filter(column -> column.name().equalsIgnoreCase(name.strip()))
                        .toList();
        if (found.isEmpty() && name.matches("[1-9]\\d{0,5}") && Integer.parseInt(name) <= columns.size()) {
            return columns.get(Integer.parseInt(name) - 1);
        }
        if (found.size() != 1) {
            throw new AnalysisException(
                    "no-column",
                    "%s '%{column}'. The columns are: %{columns}.",
                    found.isEmpty() ? "There is no column" : "Give the position, since several columns are named",
                    name,
                    list());
        }
        return found.get(0);
    }

    /** Returns the columns, for a message. */
    String list() {
        return columns.stream()
                        .limit(NAMES_SHOWN)
                        .map(column -> column.index() + 1 + " "
                                + Cells.shown(
                                        column.isUnnamed() && !column.cells().isEmpty()
                                                ? "(" + column.cells().get(0) + ", ...)"
                                                : column.name()))
                        .collect(Collectors.joining(", "))
                + (columns.size() > NAMES_SHOWN ? ", ..." : "");
    }
}

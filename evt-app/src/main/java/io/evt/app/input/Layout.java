package io.evt.app.input;

import io.evt.core.result.AnalysisException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where a table's header and data are, and what its columns hold, as its first rows show.
 *
 * @param body the sampled rows of data
 * @param skipped the lines above the data that are not the header
 */
record Layout(List<Layout.Column> columns, int firstLine, List<Row.Copy> body, boolean headed, int skipped) {
    private static final Pattern TELLING_NAME =
            Pattern.compile("(?i).*\\b(date|datum|day|time|year|close|price|value)\\b.*|.*(?i:date).*");

    private static final int DATES_JUDGED = 12;
    private static final Pattern WHOLE = Pattern.compile("\\d+");
    private static final Pattern MISTYPED_NUMBER = Pattern.compile("[-+]?[\\d.,]{2,}\\S{0,3}");

    enum Kind {
        DATE,
        NUMBER,
        TEXT,
        /** Missing in every sampled row. */
        BLANK
    }

    /** One column, with the sampled cells that are not missing. */
    record Column(int index, String name, Kind kind, List<String> cells) {
        /** Returns the name in lower case, with anything but letters and digits as one space. */
        String key() {
            return name.toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\d]+", " ")
                    .strip();
        }

        boolean counts() {
            return kind == Kind.NUMBER
                    && cells.size() > 2
                    && cells.get(0).matches("[01]")
                    && IntStream.range(0, cells.size())
                            .allMatch(i -> cells.get(i).equals(Integer.toString(Integer.parseInt(cells.get(0)) + i)));
        }
    }

    static Layout of(List<Row.Copy> sample, Predicate<String> missing, Predicate<String> date, String source) {
        List<Row.Copy> rows = sample.stream().filter(row -> !row.comment()).toList();
        List<Row.Copy> numeric = rows.stream()
                .filter(row -> row.cells().stream().anyMatch(Cells::isNumber))
                .toList();
        if (numeric.isEmpty()) {
            throw new AnalysisException(
                    "empty-file",
                    "%s has no data: it is empty, or its first rows hold no numbers%s. Check the download.",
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
        List<Kind> kinds = IntStream.range(0, width)
                .mapToObj(column -> kind(cells(typical, column, missing), date))
                .toList();
        Row.Copy first = rows.stream()
                .filter(row -> isData(row, kinds, missing, date) && !isNumberedHeader(row, rows, typical))
                .findFirst()
                .orElse(typical.get(0));

        List<Row.Copy> above =
                sample.stream().filter(row -> row.line() < first.line()).toList();
        Optional<Row.Copy> header = header(above, width);
        // A row under the header that holds a number is data with a fault in it, not more header.
        int firstLine = header.flatMap(names -> above.stream()
                        .filter(row -> !row.comment()
                                && row.line() > names.line()
                                && IntStream.range(0, width)
                                        .anyMatch(i -> kinds.get(i) == Kind.NUMBER
                                                && (Cells.isNumber(row.cell(i))
                                                        || (width == 1
                                                                && MISTYPED_NUMBER
                                                                        .matcher(row.cell(i))
                                                                        .matches()))))
                        .findFirst())
                .orElse(first)
                .line();
        List<Row.Copy> body =
                rows.stream().filter(row -> row.line() >= firstLine).toList();
        List<String> names =
                header.map(row -> names(row, above, width, kinds, body)).orElse(List.of());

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
        List<Column> columns = IntStream.range(0, count)
                .mapToObj(i -> {
                    List<String> cells = cells(clean, i, missing);
                    return new Column(
                            i,
                            i < names.size() && !names.get(i).isEmpty() ? names.get(i) : Integer.toString(i + 1),
                            i < width && kinds.get(i) != Kind.BLANK ? kinds.get(i) : kind(cells, date),
                            cells);
                })
                .toList();
        return new Layout(
                columns,
                firstLine,
                body,
                !names.isEmpty(),
                (int) above.stream().filter(row -> row.line() < firstLine).count() - (names.isEmpty() ? 0 : 1));
    }

    /** Returns whether a first cell labels a total or a note. */
    static boolean isFooter(String cell) {
        return !cell.isEmpty()
                && Character.isLetter(cell.charAt(0))
                && cell.matches(
                        "(?is)((grand )?totals?|sum|summe|mean|average|median|count|min(imum)?|max(imum)?)\\W*|(source|notes?)\\b.*");
    }

    private static List<String> cells(List<Row.Copy> rows, int column, Predicate<String> missing) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(missing.negate())
                .toList();
    }

    private static Kind kind(List<String> cells, Predicate<String> date) {
        if (cells.isEmpty()) {
            return Kind.BLANK;
        }
        List<String> some = cells.subList(0, Math.min(cells.size(), 40));
        long numbers = some.stream().filter(Cells::isNumber).count();
        return 3 * some.stream().limit(DATES_JUDGED).filter(date).count() >= Math.min(DATES_JUDGED, some.size())
                ? Kind.DATE
                : 5 * numbers >= some.size() ? Kind.NUMBER : Kind.TEXT;
    }

    private static boolean isData(Row.Copy row, List<Kind> kinds, Predicate<String> missing, Predicate<String> date) {
        if (kinds.contains(Kind.DATE)) {
            return date.test(row.cell(kinds.indexOf(Kind.DATE)));
        }
        List<String> cells = IntStream.range(0, kinds.size())
                .filter(i -> kinds.get(i) == Kind.NUMBER)
                .mapToObj(row::cell)
                .toList();
        boolean keyAndValue = row.width() < kinds.size() && kinds.get(0) == Kind.TEXT;
        return cells.stream().allMatch(cell -> Cells.isNumber(cell) || missing.test(cell))
                && !cells.stream().allMatch(String::isEmpty)
                && !keyAndValue;
    }

    /** Returns whether a first row of whole numbers names the columns, as station numbers or a data frame's ",0,1" do. */
    private static boolean isNumberedHeader(Row.Copy row, List<Row.Copy> rows, List<Row.Copy> typical) {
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

    private static Optional<Row.Copy> header(List<Row.Copy> above, int width) {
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
            if (candidates.size() > 1
                    && MISTYPED_NUMBER.matcher(candidates.get(0).cell(0)).matches()) {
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

    private static List<String> names(
            Row.Copy header, List<Row.Copy> above, int width, List<Kind> kinds, List<Row.Copy> body) {
        List<String> names = new ArrayList<>(uncommented(header));
        if (names.size() == width - 1 && header.cells().size() < width) {
            boolean rowNames = new Column(
                                    0,
                                    "",
                                    kinds.get(0),
                                    cells(body.subList(0, Math.min(20, body.size())), 0, String::isEmpty))
                            .counts()
                    || (kinds.get(0) == Kind.DATE
                            && !TELLING_NAME.matcher(names.get(0)).matches());
            if (kinds.get(0) == Kind.DATE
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

package io.evt.io.table;

import io.evt.core.result.AnalysisException;
import io.evt.core.result.Control;
import io.evt.core.result.Notice;
import io.evt.io.column.RawSeries;
import io.evt.io.column.Times;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects the series from one pass over the rows of data, under one reading of the numbers and dates. */
final class SeriesCollector implements Predicate<Row> {
    private final TableStructure structure;
    private final ColumnChoice choice;
    private final NumberReader numbers;
    private final DateReader dates;
    private final List<TableColumn> numeric;
    private final double[] cells;
    private final Map<String, RowGroup> groups = new LinkedHashMap<>();
    private long values;

    /** The first of the last rows that were no data: a footer if they end the file, and otherwise a fault. */
    private @Nullable Notice stray;

    private @Nullable Notice footer;

    SeriesCollector(TableStructure structure, ColumnChoice choice, NumberReader numbers, DateReader dates) {
        this.structure = structure;
        this.choice = choice;
        this.numbers = numbers;
        this.dates = dates;
        this.numeric = Stream.concat(choice.series().stream(), choice.extras().values().stream())
                .toList();
        this.cells = new double[numeric.size()];
    }

    @Override
    public boolean test(Row row) {
        if (row.line < structure.firstLine() || row.width() == 0 || row.isComment()) {
            return true;
        }
        long time = choice.time().isEmpty() ? 0 : time(row);
        if (time == DateReader.UNREADABLE || (choice.time().isEmpty() && isProse(row))) {
            setAside(row, time == DateReader.UNREADABLE);
            return true;
        }
        if (stray != null) {
            throw new AnalysisException(stray);
        }
        if (row.width() > structure.columns().size()) {
            throw new AnalysisException(Notice.of(
                            "long-row",
                            "Line %{line} has %{cells} cells, but the table has %{columns} columns. A number may hold an unquoted comma.",
                            row.line,
                            row.width(),
                            structure.columns().size())
                    .remedy("quote it")
                    .remedy("name the delimiter", Control.DELIMITER));
        }
        values += cells.length;
        if (values > Limits.VALUES) {
            throw Limits.exceeded("it has more than " + Limits.VALUES + " values", "Split it.");
        }
        TableColumn key = choice.key();
        RowGroup group = groups.computeIfAbsent(
                key == null ? "" : row.text(key.index()),
                name -> new RowGroup(numeric, !choice.time().isEmpty()));
        for (int i = 0; i < cells.length; i++) {
            TableColumn column = numeric.get(i);
            cells[i] = numbers.read(row, column.index());
            if (cells[i] == Double.POSITIVE_INFINITY) {
                group.fail(i, () -> notANumber(row, column));
            }
        }
        group.add(row.line, time, cells);
        return true;
    }

    private static Notice notANumber(Row row, TableColumn column) {
        return Notice.of(
                        "not-a-number",
                        "Line %{line}, column %{column}: '%{text}' is not a number.",
                        row.line,
                        column.name(),
                        Cells.shown(row.text(column.index())))
                .remedy("correct it")
                .remedy("name it as a mark of a missing value", Control.MISSING);
    }

    /** Returns whether a row of an undated table is a total, or words alone. */
    private boolean isProse(Row row) {
        if (row.end(0) == 0
                || !Character.isLetter(row.chars[0])
                || (choice.key() != null && choice.key().index() == 0 && row.width() > 1)) {
            return false;
        }
        String first = row.text(0);
        return TableStructure.isFooter(first)
                || (first.contains(" ")
                        && IntStream.range(0, row.width()).noneMatch(i -> Cells.isNumber(row.text(i)))
                        && (row.width() < structure.columns().size()
                                || structure.columns().size() == 1));
    }

    private void setAside(Row row, boolean forItsDate) {
        TableColumn column = forItsDate ? choice.time().get(0) : numeric.get(0);
        String text = choice.time().stream()
                .map(part -> row.text(part.index()))
                .collect(Collectors.joining(" "))
                .strip();
        Notice fault = forItsDate
                ? Notice.of(
                                "bad-date",
                                "Line %{line}, column %{column}: '%{text}' is not a date.",
                                row.line,
                                column.name(),
                                Cells.shown(text))
                        .remedy("correct it")
                        .remedy("give its pattern", Control.DATE_FORMAT)
                        .remedy("ignore the dates", Control.TIME, Selection.NO_TIME)
                : notANumber(
                        row,
                        row.end(column.index()) > row.start(column.index())
                                ? column
                                : structure.columns().get(0));
        boolean holdsValue = numeric.stream().anyMatch(other -> Cells.isNumber(row.text(other.index())));
        // A value under a faulty date is data, even on the last line.
        if (groups.isEmpty()
                || (forItsDate
                        && holdsValue
                        && !TableStructure.isFooter(row.text(0))
                        && (text.isEmpty() || text.chars().anyMatch(Character::isDigit)))) {
            throw new AnalysisException(fault);
        }
        if (stray == null) {
            stray = fault;
            footer = Notice.of(
                    "footer-left-out",
                    "Left out the footer from line %{line} ('%{text}').",
                    row.line,
                    Cells.shown(row.text(0)));
        }
    }

    private long time(Row row) {
        List<TableColumn> parts = choice.time();
        if (parts.size() == 1) {
            return dates.read(row, parts.get(0).index());
        }
        String first = row.text(parts.get(0).index());
        String second = row.text(parts.get(1).index());
        if (second.contains(":")) {
            return dates.read(first.replace("T00:00", "") + " " + second);
        }
        int[] fields = {-1, 1, 1, 0};
        IntStream.range(0, parts.size())
                .forEach(i -> fields[i] = DateReader.month(row.text(parts.get(i).index())));
        long day = DateReader.day(fields[0], fields[1], fields[2]);
        return day == DateReader.UNREADABLE || fields[3] < 0 || fields[3] > 24
                ? DateReader.UNREADABLE
                : day + Times.HOUR * fields[3];
    }

    /** Returns the series, in the order in which they first appear, and adds what was decided to the notes. */
    List<RawSeries> finish(List<Notice> notes) {
        List<RawSeries> series = new ArrayList<>();
        List<String> extras = List.copyOf(choice.extras().keySet());
        Set<String> used = new HashSet<>();
        groups.forEach((key, group) -> {
            List<String> names = new ArrayList<>();
            for (TableColumn column : choice.series()) {
                String label = key.isEmpty() ? "(blank)" : key;
                String name = choice.key() == null
                        ? column.name()
                        : choice.series().size() == 1 ? label : label + " " + column.name();
                names.add(used.add(name) ? name : name + " (" + (column.index() + 1) + ")");
            }
            series.addAll(group.finish(names, extras));
        });
        boolean mixed = groups.values().stream().anyMatch(group -> group.order() == RowGroup.Order.MIXED);
        // A record that crosses from 1949 to 1950 wraps round, and then seems to span a century.
        if (mixed
                && dates.sawShortYears()
                && series.stream()
                        .map(RawSeries::times)
                        .anyMatch(
                                times -> times != null && times[times.length - 1] - times[0] > 90 * 365 * Times.DAY)) {
            throw new AnalysisException(Notice.of(
                            "ambiguous-dates",
                            "The dates have two-digit years and are out of order when those are read as 1950 to 2049.")
                    .remedy("write the years in full")
                    .remedy("give the order of the fields", Control.DATE_FORMAT));
        }
        describe(mixed, notes);
        return series;
    }

    private void describe(boolean mixed, List<Notice> notes) {
        if (footer != null) {
            notes.add(footer);
        }
        if (mixed) {
            notes.add(Notice.of("rows-sorted", "The rows were not in time order, and have been sorted."));
        } else if (groups.values().stream().anyMatch(group -> group.order() == RowGroup.Order.NEWEST_FIRST)) {
            notes.add(Notice.of("rows-reversed", "The rows ran newest first, and have been reversed."));
        }
        int repeats = groups.values().stream().mapToInt(RowGroup::repeats).sum();
        if (repeats > 0) {
            notes.add(Notice.of(
                            "repeated-dates", "%{rows} rows repeat a date. That suits events such as claims.", repeats)
                    .remedy("if the table holds several series, separate them", Control.BY));
        }
        if (dates.sawShortYears()) {
            notes.add(Notice.of("two-digit-years", "Two-digit years were read as 1950 to 2049."));
        }
        if (numbers.sawPercentages()) {
            notes.add(Notice.of("percentages", "Numbers with a percent sign were divided by 100."));
        }
    }
}

package io.evt.io.table;

import io.evt.core.result.AnalysisException;
import io.evt.core.result.Control;
import io.evt.core.result.Notice;
import io.evt.core.result.SettingException;
import io.evt.io.column.RawSeries;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads a table. Its first rows suggest how it is written, and then all its rows must bear that out: if a later one does
 * not, the file is read again the other way, and if nothing decides, the user is asked.
 */
public final class TableReader {
    /**
     * What one table holds.
     *
     * @param notes what the reader decided
     */
    public record Contents(List<RawSeries> series, List<Notice> notes) {}

    static final int HEAD = 1 << 18;

    private final Source source;
    private final Selection selection;
    private final Dialect dialect;
    private final boolean returns;

    private TableReader(Source source, Selection selection, Dialect dialect, boolean returns) {
        this.returns = returns;
        this.source = source;
        this.selection = selection;
        this.dialect = dialect;
    }

    /** Reads the selected series of a table; if {@code returns}, the obvious one is a column of returns. */
    public static Contents read(Source source, Selection selection, Dialect dialect, boolean returns)
            throws IOException {
        return new TableReader(source, selection, dialect, returns).read();
    }

    private Contents read() throws IOException {
        byte[] head = source.head(HEAD);
        if (head.length > 3 && head[0] == 'P' && head[1] == 'K' && head[2] == 3) {
            SheetRows sheet = SheetRows.of(source, dialect.sheet());
            return read(sheet, ',', new ArrayList<>(List.of(Notice.of("sheet", "Sheet %{sheet}.", sheet.sheet()))));
        }
        if (dialect.sheet() != null) {
            throw new SettingException("A sheet was named, but %{source} is not an xlsx workbook.", source.name);
        }
        try {
            return readText(head, TextFormat.charset(head, source.name));
        } catch (CharacterCodingException e) {
            return readText(head, TextFormat.WINDOWS);
        }
    }

    private Contents readText(byte[] head, Charset charset) throws IOException {
        TextRows rows = TextFormat.rows(source, head, charset, dialect.delimiter());
        return read(rows, rows.delimiter(), new ArrayList<>());
    }

    private Contents read(Rows rows, char delimiter, List<Notice> notes) throws IOException {
        DateTimeFormatter format = DatePattern.formatter(dialect.dateFormat());
        Predicate<String> isDate = format == null
                ? Cells::isDate
                : text -> new DateReader(format, true, true, false).read(text) != DateReader.UNREADABLE;
        TableStructure structure = TableStructure.of(
                rows.sample(),
                text -> Cells.isMissing(text) || dialect.missing().stream().anyMatch(text::equalsIgnoreCase),
                isDate,
                source.name);
        ColumnChoice choice = ColumnChoice.of(structure, selection, returns);
        describe(structure, choice, notes);

        Optional<DecimalMark> known = Optional.ofNullable(dialect.decimal())
                .or(() -> markShownBy(choice.series()))
                .or(() -> markShownBy(structure.columns()));
        DecimalMark mark = known.orElse(DecimalMark.POINT);
        boolean markSettled = known.isPresent();
        boolean dayFirst = "dmy".equalsIgnoreCase(dialect.dateFormat());
        boolean orderSettled = dialect.dateFormat() != null;
        // Stamps that all have the same time of day name days, whatever their zone's offset does in summer.
        boolean useOffsets = !choice.time().isEmpty()
                && choice.time().get(0).cells().stream()
                                .filter(cell -> cell.contains(":"))
                                .map(cell -> cell.replaceFirst(".*?(\\d\\d:\\d\\d).*", "$1"))
                                .distinct()
                                .count()
                        > 1;
        while (true) {
            NumberReader numbers = new NumberReader(mark, markSettled, dialect.missing());
            DateReader dates = new DateReader(format, dayFirst, orderSettled, useOffsets);
            SeriesCollector collector = new SeriesCollector(structure, choice, numbers, dates);
            try {
                rows.visit(collector);
            } catch (Reinterpretation e) {
                dayFirst ^= e.ofDates;
                orderSettled |= e.ofDates;
                mark = e.ofDates ? mark : mark.other();
                markSettled |= !e.ofDates;
                continue;
            }
            refuseDoubt(numbers, dates, delimiter, notes);
            return new Contents(collector.finish(notes), notes);
        }
    }

    private void describe(TableStructure structure, ColumnChoice choice, List<Notice> notes) {
        if (structure.skipped() > 0) {
            notes.add(Notice.of(
                    "lines-left-out",
                    "Left out %{lines} %s of titles, comments or units above line %{firstLine}.",
                    structure.skipped(),
                    structure.skipped() == 1 ? "line" : "lines",
                    structure.firstLine()));
        }
        if (!structure.headed()) {
            notes.add(Notice.of("no-header", "There is no header, so columns are named by their position."));
        }
        if (selection.mode() == Selection.Mode.EACH_COLUMN) {
            Set<Integer> used = Stream.of(
                            choice.series(), choice.time(), choice.extras().values())
                    .flatMap(Collection::stream)
                    .map(TableColumn::index)
                    .collect(Collectors.toSet());
            List<String> others = structure.columns().stream()
                    .filter(column -> !used.contains(column.index()) && !column.equals(choice.key()))
                    .map(TableColumn::name)
                    .toList();
            if (!others.isEmpty()) {
                notes.add(Notice.of(
                        "columns-left-out",
                        "Left out as no measurements: %{columns}.",
                        Cells.shown(String.join(", ", others))));
            }
        }
    }

    /** Returns the mark that more of the sampled numbers need, if any needs one. */
    private static Optional<DecimalMark> markShownBy(List<TableColumn> columns) {
        int votes = columns.stream()
                .filter(column -> column.kind() == TableColumn.Kind.NUMBER)
                .flatMap(column -> column.cells().stream())
                .limit(60)
                .mapToInt(cell -> Boolean.compare(
                        Double.isNaN(DecimalMark.COMMA.parse(cell)), Double.isNaN(DecimalMark.POINT.parse(cell))))
                .sum();
        return votes == 0 ? Optional.empty() : Optional.of(votes > 0 ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    private static void refuseDoubt(NumberReader numbers, DateReader dates, char delimiter, List<Notice> notes) {
        dates.doubtful().ifPresent(date -> {
            throw new AnalysisException(Notice.of(
                            "ambiguous-dates", "No date shows whether '%{text}' has the day or the month first.", date)
                    .remedy("read the day first", Control.DATE_FORMAT, "dmy")
                    .remedy("the month first", Control.DATE_FORMAT, "mdy"));
        });
        numbers.doubtful().ifPresent(number -> {
            // Semicolons are the sign of a decimal comma; with any other delimiter a point is a point.
            if (number.contains(",") ? delimiter != ',' : delimiter == ';') {
                throw new AnalysisException(Notice.of(
                                "ambiguous-numbers",
                                "No number shows whether '%{text}' has decimals or thousands.",
                                number)
                        .remedy("take a point as the decimal mark", Control.DECIMAL, "point")
                        .remedy("a comma", Control.DECIMAL, "comma"));
            }
            if (number.contains(",")) {
                notes.add(Notice.of(
                                "thousands-comma",
                                "The comma in numbers such as '%{text}' was taken to group thousands.",
                                number)
                        .remedy("if it does not, name the decimal mark", Control.DECIMAL, "comma"));
            }
        });
    }
}

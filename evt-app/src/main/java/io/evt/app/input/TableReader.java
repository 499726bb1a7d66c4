package io.evt.app.input;

import io.evt.core.result.AnalysisException;
import io.evt.core.result.SettingException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table. Its first rows suggest how it is written, and then all its rows must bear that out: if a later one does
 * not, the file is read again the other way, and if nothing decides, the user is asked.
 */
public final class TableReader {
    static final int HEAD = 1 << 18;

    private final Source source;
    private final Selection selection;
    private final Dialect dialect;

    private TableReader(Source source, Selection selection, Dialect dialect) {
        this.source = source;
        this.selection = selection;
        this.dialect = dialect;
    }

    /** Reads a file, or standard input if its name is "-". */
    public static Dataset read(Path file, InputStream standardInput, Selection selection, Dialect dialect) {
        return read(file, standardInput, selection, dialect, null);
    }

    /** Reads a file, and passes the SHA-256 of its bytes to a listener, if there is one. */
    public static Dataset read(
            Path file,
            InputStream standardInput,
            Selection selection,
            Dialect dialect,
            @Nullable Consumer<String> checksum) {
        try (Source source = Source.of(file, standardInput)) {
            if (checksum != null) {
                checksum.accept(source.checksum());
            }
            return new TableReader(source, selection, dialect).read();
        } catch (NoSuchFileException e) {
            throw new AnalysisException("no-file", "There is no file %s. Check the name and the folder.", file);
        } catch (IOException e) {
            throw new AnalysisException(
                    "unreadable",
                    "%s cannot be read: %s. Check the file, or download it again.",
                    file,
                    e instanceof AccessDeniedException
                            ? "permission was denied"
                            : Objects.requireNonNullElse(e.getMessage(), "it is cut short"));
        }
    }

    private Dataset read() throws IOException {
        byte[] head = source.head(HEAD);
        if (head.length > 3 && head[0] == 'P' && head[1] == 'K' && head[2] == 3) {
            SheetRows sheet = SheetRows.of(source, dialect.sheet());
            return read(sheet, ',', new ArrayList<>(List.of("Sheet " + sheet.sheet() + ".")));
        }
        if (dialect.sheet() != null) {
            throw new SettingException("--sheet is for xlsx workbooks, and %s is not one.", source.name);
        }
        try {
            return readText(head, TextFormat.charset(head, source.name));
        } catch (CharacterCodingException e) {
            return readText(head, TextFormat.WINDOWS);
        }
    }

    private Dataset readText(byte[] head, Charset charset) throws IOException {
        TextRows rows = TextFormat.rows(source, head, charset, dialect.delimiter());
        return read(rows, rows.delimiter(), new ArrayList<>());
    }

    private Dataset read(Rows rows, char delimiter, List<String> notes) throws IOException {
        DateTimeFormatter format = DatePattern.formatter(dialect.dateFormat());
        Predicate<String> isDate = format == null
                ? Cells::isDate
                : text -> new DateReader(format, true, true, false).read(text) != DateReader.UNREADABLE;
        Layout layout = Layout.of(
                rows.sample(),
                text -> Cells.isMissing(text) || dialect.missing().stream().anyMatch(text::equalsIgnoreCase),
                isDate,
                source.name);
        ColumnChoice choice = ColumnChoice.of(layout, selection);
        describe(layout, choice, notes);

        Optional<DecimalMark> known = Optional.ofNullable(dialect.decimal())
                .or(() -> markShownBy(choice.series()))
                .or(() -> markShownBy(layout.columns()));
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
            Pass pass = new Pass(layout, choice, numbers, dates);
            try {
                rows.visit(pass);
            } catch (Reinterpretation e) {
                dayFirst ^= e.ofDates;
                orderSettled |= e.ofDates;
                mark = e.ofDates ? mark : mark.other();
                markSettled |= !e.ofDates;
                continue;
            }
            refuseDoubt(numbers, dates, delimiter, notes);
            return new Dataset(pass.finish(notes), notes);
        }
    }

    private void describe(Layout layout, ColumnChoice choice, List<String> notes) {
        if (layout.skipped() > 0) {
            notes.add("Left out " + layout.skipped() + (layout.skipped() == 1 ? " line" : " lines")
                    + " of titles, comments or units above line " + layout.firstLine() + ".");
        }
        if (!layout.headed()) {
            notes.add("There is no header, so columns are named by their position.");
        }
        if (selection.mode() == Selection.Mode.EACH_COLUMN) {
            Set<Integer> used = Stream.of(
                            choice.series(), choice.time(), choice.extras().values())
                    .flatMap(Collection::stream)
                    .map(Column::index)
                    .collect(Collectors.toSet());
            List<String> others = layout.columns().stream()
                    .filter(column -> !used.contains(column.index()) && !column.equals(choice.key()))
                    .map(Column::name)
                    .toList();
            if (!others.isEmpty()) {
                notes.add("Left out as no measurements: " + Cells.shown(String.join(", ", others)) + ".");
            }
        }
    }

    /** Returns the mark that more of the sampled numbers need, if any needs one. */
    private static Optional<DecimalMark> markShownBy(List<Column> columns) {
        int votes = columns.stream()
                .filter(column -> column.kind() == Column.Kind.NUMBER)
                .flatMap(column -> column.cells().stream())
                .limit(60)
                .mapToInt(cell -> Boolean.compare(
                        Double.isNaN(DecimalMark.COMMA.parse(cell)), Double.isNaN(DecimalMark.POINT.parse(cell))))
                .sum();
        return votes == 0 ? Optional.empty() : Optional.of(votes > 0 ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    private static void refuseDoubt(NumberReader numbers, DateReader dates, char delimiter, List<String> notes) {
        dates.doubtful().ifPresent(date -> {
            throw new AnalysisException(
                    "ambiguous-dates",
                    "No date shows whether '%s' has the day or the month first. Say which with --date-format dmy or --date-format mdy.",
                    date);
        });
        numbers.doubtful().ifPresent(number -> {
            // Semicolons are the sign of a decimal comma; with any other delimiter a point is a point.
            if (number.contains(",") ? delimiter != ',' : delimiter == ';') {
                throw new AnalysisException(
                        "ambiguous-numbers",
                        "No number shows whether '%s' has decimals or thousands. Say which mark is the decimal one with --decimal point or --decimal comma.",
                        number);
            }
            if (number.contains(",")) {
                notes.add("The comma in numbers such as '" + number
                        + "' was taken to group thousands; if not, give --decimal comma.");
            }
        });
    }
}

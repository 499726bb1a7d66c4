package io.evt.io;

import io.evt.core.result.AnalysisException;
import io.evt.core.result.Require;
import io.evt.core.result.SettingException;
import io.evt.io.column.BoundColumns;
import io.evt.io.row.DecimalMark;
import io.evt.io.row.Limits;
import io.evt.io.row.Source;
import io.evt.io.table.Dialect;
import io.evt.io.table.Selection;
import io.evt.io.table.TableReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads series from a table: CSV, TSV or aligned columns, gzip, an xlsx workbook, or an archive's own format. An instance
 * is an immutable configuration:
 *
 * <pre>{@code SeriesReader.of(Preparation.ofPrices()).withColumn("close").read(Path.of("sp500.csv")).subject()}</pre>
 *
 * <p>Whatever is not set is worked out from the table. If the table leaves it open, an {@link AnalysisException} names the
 * control that settles it. A column is named by its header, or by its position counted from 1.
 *
 * @since 0.2.0
 */
public final class SeriesReader {
    private final Preparation preparation;
    private final Selection selection;
    private final Dialect dialect;
    private final boolean checksum;
    private final long mostBytes;

    private SeriesReader(
            Preparation preparation, Selection selection, Dialect dialect, boolean checksum, long mostBytes) {
        this.mostBytes = mostBytes;
        this.preparation = preparation;
        this.selection = selection;
        this.dialect = dialect;
        this.checksum = checksum;
    }

    /** Returns a reader of the obvious column's values, with their upper tail studied. */
    public static SeriesReader withDefaults() {
        return of(Preparation.ofValues());
    }

    /** Returns a reader of the obvious column, prepared in this way. */
    public static SeriesReader of(Preparation preparation) {
        return new SeriesReader(preparation, Selection.OBVIOUS, Dialect.UNKNOWN, false, Limits.FILE_BYTES);
    }

    private SeriesReader with(Selection other) {
        if (other.column() != null && other.mode() == Selection.Mode.EACH_COLUMN) {
            throw new SettingException("Either name a column or take every one, not both.");
        }
        if (other.mode() == Selection.Mode.STACKED && other.column() != null) {
            throw new SettingException("Either name a column or stack them all, not both.");
        }
        return new SeriesReader(preparation, other, dialect, checksum, mostBytes);
    }

    private SeriesReader with(Dialect other) {
        return new SeriesReader(preparation, selection, other, checksum, mostBytes);
    }

    /** Returns this reader with the column of the series. */
    public SeriesReader withColumn(String column) {
        return with(new Selection(selection.mode(), column, selection.time(), selection.by(), selection.extras()));
    }

    /** Returns this reader with every column of measurements as a series. */
    public SeriesReader withEachColumn() {
        return with(new Selection(
                Selection.Mode.EACH_COLUMN, selection.column(), selection.time(), selection.by(), selection.extras()));
    }

    /**
     * Returns this reader with several values from each row, as an r-largest fit takes them: the first as the series, and the
     * others as its further columns. They are all the measurements, or those that {@link #withColumn} lists with commas.
     */
    public SeriesReader withWholeRows() {
        return with(new Selection(
                Selection.Mode.WHOLE_ROWS, selection.column(), selection.time(), selection.by(), selection.extras()));
    }

    /**
     * Returns this reader with the months, or the days of the month, that run across each row stacked into one series.
     *
     * @since 0.2.0
     */
    public SeriesReader withStacking() {
        return with(new Selection(
                Selection.Mode.STACKED, selection.column(), selection.time(), selection.by(), selection.extras()));
    }

    /** Returns this reader with one series for each value of a column, or of several that are listed with commas. */
    public SeriesReader withKeyColumn(String column) {
        return with(new Selection(selection.mode(), selection.column(), selection.time(), column, selection.extras()));
    }

    /** Returns this reader with the column of the dates, or several that are listed with commas; {@code none} ignores them. */
    public SeriesReader withTimeColumn(String column) {
        return with(new Selection(selection.mode(), selection.column(), column, selection.by(), selection.extras()));
    }

    /** Returns this reader with further numeric columns, such as the covariates that a request needs. */
    public SeriesReader withExtraColumns(List<String> columns) {
        return with(new Selection(
                selection.mode(), selection.column(), selection.time(), selection.by(), List.copyOf(columns)));
    }

    /** Returns this reader with marks of a missing value, besides empty, NA, N/A, NaN, null and a dot. */
    public SeriesReader withMissing(String... marks) {
        return with(new Dialect(
                dialect.sheet(), dialect.delimiter(), dialect.decimal(), dialect.dateFormat(), List.of(marks)));
    }

    /** Returns this reader with the form of the dates: {@code dmy}, {@code mdy}, or a pattern such as {@code dd/MM/yyyy}. */
    public SeriesReader withDateFormat(String format) {
        return with(new Dialect(dialect.sheet(), dialect.delimiter(), dialect.decimal(), format, dialect.missing()));
    }

    /** Returns this reader with the decimal mark: {@code point} or {@code comma}. */
    public SeriesReader withDecimalMark(String mark) {
        return with(new Dialect(
                dialect.sheet(),
                dialect.delimiter(),
                DecimalMark.named(mark),
                dialect.dateFormat(),
                dialect.missing()));
    }

    /** Returns this reader with a delimiter: {@code comma}, {@code semicolon}, {@code tab}, {@code space}, {@code none} or a character. */
    public SeriesReader withDelimiter(String delimiter) {
        return with(new Dialect(
                dialect.sheet(),
                Dialect.delimiter(delimiter),
                dialect.decimal(),
                dialect.dateFormat(),
                dialect.missing()));
    }

    /** Returns this reader with the sheet of a workbook. */
    public SeriesReader withSheet(String sheet) {
        return with(
                new Dialect(sheet, dialect.delimiter(), dialect.decimal(), dialect.dateFormat(), dialect.missing()));
    }

    /** Returns this reader with the {@linkplain Dataset#checksum checksum} of the input taken too. */
    public SeriesReader withChecksum() {
        return new SeriesReader(preparation, selection, dialect, true, mostBytes);
    }

    /**
     * Returns this reader with a limit on the bytes of an input, packed or unpacked. A workbook may unpack to eight times as many.
     *
     * @since 0.2.0
     */
    public SeriesReader withSizeLimit(long bytes) {
        return new SeriesReader(preparation, selection, dialect, checksum, (long)
                Math.min(Limits.FILE_BYTES, Require.positive("limit", (double) bytes)));
    }

    /**
     * Returns the top of a table, for a user who must choose among its columns. It leaves the stream open.
     *
     * @throws AnalysisException if it is no table
     * @since 0.2.0
     */
    public TablePreview preview(InputStream bytes, String name) {
        return within(
                name,
                () -> Source.copyOf(name, bytes),
                source -> TableReader.preview(
                        source.limitedTo(mostBytes),
                        selection.listed(),
                        dialect,
                        preparation.orientation().kind()));
    }

    /**
     * Reads a file.
     *
     * @throws AnalysisException if it is absent, unreadable or no table
     */
    public Dataset read(Path file) {
        return read(file.toString(), () -> Source.of(file));
    }

    /** Reads the rest of a stream, and leaves it open. A long one passes through a temporary file; the name is for messages. */
    public Dataset read(InputStream bytes, String name) {
        return read(name, () -> Source.copyOf(name, bytes));
    }

    /** Reads the rest of some text, and leaves its reader open. It passes through a temporary file. */
    public Dataset read(Reader text, String name) {
        return read(name, () -> Source.copyOf(name, text));
    }

    interface Opener {
        Source open() throws IOException;
    }

    private Dataset read(String name, Opener opener) {
        return within(name, opener, source -> {
            TableReader.Contents contents = contents(source);
            return new Dataset(contents.series(), preparation, contents.notes(), checksum(source));
        });
    }

    TableReader.Contents contents(Source source) throws IOException {
        SeriesReader whole = preparation.bounds().map(this::reading).orElse(this);
        return TableReader.read(
                source.limitedTo(mostBytes),
                whole.selection.listed(),
                whole.dialect,
                preparation.orientation().kind());
    }

    /** Returns this reader with the columns of bounds, of which the lower stands for the series unless one is named. */
    private SeriesReader reading(BoundColumns bounds) {
        if (selection.mode() != Selection.Mode.OBVIOUS) {
            throw new SettingException("Two columns bound one series, so they do not go with taking every column.");
        }
        return withColumn(Objects.requireNonNullElse(selection.column(), bounds.lower()))
                .withExtraColumns(Stream.concat(selection.extras().stream(), Stream.of(bounds.lower(), bounds.upper()))
                        .toList())
                .withMissing(Stream.concat(dialect.missing().stream(), BoundColumns.OPEN.stream())
                        .toArray(String[]::new));
    }

    @Nullable
    String checksum(Source source) throws IOException {
        return checksum ? source.checksum() : null;
    }

    Preparation preparation() {
        return preparation;
    }

    Selection selection() {
        return selection;
    }

    interface Reading<T> {
        T of(Source source) throws IOException;
    }

    /** Reads from a source, and words what can go wrong with it. */
    static <T> T within(String name, Opener opener, Reading<T> reading) {
        try (Source source = opener.open()) {
            return reading.of(source);
        } catch (NoSuchFileException e) {
            throw new AnalysisException("no-file", "There is no file %{source}. Check the name and the folder.", name);
        } catch (IOException e) {
            throw new AnalysisException(
                    "unreadable",
                    "%{source} cannot be read: %{reason}. Check the file, or download it again.",
                    name,
                    e instanceof AccessDeniedException
                            ? "permission was denied"
                            : Objects.requireNonNullElse(e.getMessage(), "it is cut short"));
        }
    }
}

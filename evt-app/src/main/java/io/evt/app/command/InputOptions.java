package io.evt.app.command;

import io.evt.app.input.Dataset;
import io.evt.app.input.DecimalMark;
import io.evt.app.input.Dialect;
import io.evt.app.input.Orientation;
import io.evt.app.input.Preparation;
import io.evt.app.input.RawSeries;
import io.evt.app.input.Selection;
import io.evt.app.input.TableReader;
import io.evt.app.input.Times;
import io.evt.app.input.Units;
import io.evt.app.output.Console;
import io.evt.core.result.Require;
import io.evt.core.result.SettingException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file, and how its column becomes a series. */
final class InputOptions {
    /** A series that is read but not yet prepared. It can be taken once, after which this no longer holds its memory. */
    record Pending(String name, Supplier<RawSeries> take) {}

    enum Tail {
        UPPER,
        LOWER
    }

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "CSV, TSV, columns, gzip or xlsx; - for standard input.")
    Path file;

    @Option(
            names = "--column",
            paramLabel = "C",
            order = 20,
            description = "The series, by name or position (default: the obvious one).")
    @Nullable
    String column;

    @Option(
            names = "--time",
            paramLabel = "C",
            order = 21,
            description = "The dates, by name or position, or 'none' (default: the obvious ones).")
    @Nullable
    String time;

    @Option(names = "--prices", order = 22, description = "Take log returns of the column.")
    boolean prices;

    @Option(names = "--returns", order = 23, description = "The column already holds returns.")
    boolean returns;

    @Option(
            names = "--differences",
            order = 24,
            description = "Take differences in place of log returns; prices may then be negative.")
    boolean differences;

    @Option(
            names = "--tail",
            paramLabel = "upper|lower",
            order = 25,
            description = "The tail to study (default: losses for prices and returns, else upper).")
    @Nullable
    Tail tail;

    @Option(names = "--from", paramLabel = "DATE", order = 26, description = "The first date to use.")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "DATE", order = 27, description = "The last date to use.")
    @Nullable
    String to;

    @Option(
            names = "--last",
            paramLabel = "N",
            order = 28,
            description = "Use only the last N values, counted after returns are taken.")
    int last = Integer.MAX_VALUE;

    @Option(
            names = "--per-year",
            paramLabel = "N",
            order = 29,
            description = "Values a year (default: from the dates).")
    @Nullable
    Double perYear;

    @Option(
            names = "--units",
            paramLabel = "UNIT",
            order = 29,
            description =
                    "What the values are in, such as mm (default: from the header); for --returns, fraction or percent.")
    @Nullable
    String units;

    @Option(names = "--each-column", order = 30, description = "Analyse every measurement column as a series.")
    boolean eachColumn;

    @Option(
            names = "--by",
            paramLabel = "C",
            order = 31,
            description = "Analyse one series for each value of this column.")
    @Nullable
    String by;

    @Option(
            names = "--missing",
            split = ",",
            paramLabel = "TEXT",
            order = 32,
            description = "Marks of a missing value, besides empty, NA, N/A, NaN, null and a dot.")
    List<String> missing = new ArrayList<>();

    @Option(
            names = "--date-format",
            paramLabel = "F",
            order = 33,
            description = "dmy, mdy, or a pattern such as dd/MM/yyyy (default: from the dates).")
    @Nullable
    String dateFormat;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            order = 34,
            description = "The decimal mark (default: from the numbers).")
    @Nullable
    DecimalMark decimal;

    @Option(
            names = "--delimiter",
            paramLabel = "D",
            order = 35,
            description = "comma, semicolon, tab, space, none or a character (default: from the file).")
    @Nullable
    String delimiter;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            order = 36,
            description = "The sheet of a workbook (default: the only one with numbers).")
    @Nullable
    String sheet;

    Orientation orientation() {
        if (returns && (prices || differences)) {
            throw new SettingException(
                    "The column holds either returns or prices: give --returns alone, or leave it out.");
        }
        Orientation.Kind kind = differences
                ? Orientation.Kind.DIFFERENCES
                : prices ? Orientation.Kind.LOG_RETURNS : returns ? Orientation.Kind.RETURNS : Orientation.Kind.VALUES;
        return new Orientation(kind, tail == null ? kind != Orientation.Kind.VALUES : tail == Tail.LOWER);
    }

    Preparation preparation() {
        return new Preparation(
                orientation(),
                from == null ? Long.MIN_VALUE : Times.startOf(from),
                to == null ? Long.MAX_VALUE : Times.endOf(to),
                Require.atLeast("--last", last, 1),
                perYear == null ? Double.NaN : Require.positive("--per-year", perYear),
                units == null ? null : Units.given(units, orientation()));
    }

    Selection selection(List<String> extras) {
        if (eachColumn && column != null) {
            throw new SettingException("Give either --column or --each-column, not both.");
        }
        return new Selection(
                eachColumn ? Selection.Mode.EACH_COLUMN : Selection.Mode.OBVIOUS, column, time, by, extras, returns);
    }

    List<Pending> read(Selection selection, Console console, @Nullable Consumer<String> checksum) {
        Dataset dataset = TableReader.read(
                file,
                console.in(),
                selection,
                new Dialect(
                        sheet, delimiter == null ? null : Dialect.delimiter(delimiter), decimal, dateFormat, missing),
                checksum);
        dataset.notes().forEach(note -> console.note("note: " + note));
        return dataset.series().stream()
                .map(series -> new Pending(series.name(), new ArrayDeque<>(List.of(series))::remove))
                .toList();
    }
}

package io.evt.app.command;

import io.evt.analysis.Request;
import io.evt.app.output.Console;
import io.evt.core.result.SettingException;
import io.evt.core.subject.Orientation;
import io.evt.core.subject.Subject;
import io.evt.io.Dataset;
import io.evt.io.PanelReader;
import io.evt.io.Preparation;
import io.evt.io.SeriesReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The file, and how its column becomes a series. */
final class InputOptions {
    /** A mixin cannot declare the files after the first, so each command that takes them does. */
    static final String MORE_FILES = "More files, to be joined with the first on their dates.";

    enum Decimal {
        POINT,
        COMMA
    }

    enum Tail {
        UPPER,
        LOWER
    }

    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "CSV, TSV, columns, gzip, xlsx or an archive's file; - for standard input.")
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
            paramLabel = "C[,C...]",
            order = 21,
            description = "The dates, in one column or several, or 'none' (default: the obvious ones).")
    List<String> time = new ArrayList<>();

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
            split = ",",
            paramLabel = "upper|lower",
            hideParamSyntax = true,
            order = 25,
            description =
                    "The tail to study (default: losses for prices and returns, else upper); for series together, one for all or each.")
    List<Tail> tails = new ArrayList<>();

    @Option(
            names = "--bounds",
            split = ",",
            paramLabel = "LOWER,UPPER",
            hideParamSyntax = true,
            order = 25,
            description = "Two columns that bound each value: equal where it was measured, and blank at an open end.")
    List<String> bounds = new ArrayList<>();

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
    @Nullable
    Integer last;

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
            paramLabel = "C[,C...]",
            order = 31,
            description = "Analyse one series for each value of this column, or of these.")
    @Nullable
    String by;

    @Option(names = "--stack", order = 31, description = "Read the months (or days) across each row as one series.")
    boolean stack;

    @Option(
            names = "--keep-sentinels",
            order = 32,
            description = "Take numbers such as -9999 as data, however far out they lie.")
    boolean keepSentinels;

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
    Decimal decimal;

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
        return new Orientation(kind, tails.isEmpty() ? kind != Orientation.Kind.VALUES : tails.get(0) == Tail.LOWER);
    }

    private Preparation preparation(Request request) {
        Preparation preparation = Preparation.of(orientation());
        preparation = Given.apply(preparation, from, Preparation::withFrom);
        preparation = Given.apply(preparation, to, Preparation::withTo);
        preparation = Given.apply(preparation, last, Preparation::withLast);
        preparation = Given.apply(preparation, perYear, Preparation::withValuesPerYear);
        preparation = Given.apply(preparation, units, Preparation::withUnits);
        if (!bounds.isEmpty() && bounds.size() != 2) {
            throw new SettingException("--bounds takes two columns, as in --bounds lower,upper.");
        }
        preparation = bounds.isEmpty() ? preparation : preparation.withBounds(bounds.get(0), bounds.get(1));
        preparation = keepSentinels ? preparation.withSentinelsKept() : preparation;
        return preparation.withLast(request.valuesUsed().orElse(Integer.MAX_VALUE));
    }

    /** Returns the reader of what a request needs. */
    SeriesReader reader(Request request) {
        if (eachColumn && column != null) {
            throw new SettingException("Give either --column or --each-column, not both.");
        }
        if (stack && (eachColumn || column != null)) {
            throw new SettingException(
                    "--stack takes every month as one series, so leave out --column and --each-column.");
        }
        SeriesReader reader = SeriesReader.of(preparation(request))
                .withExtraColumns(request.columns())
                .withMissing(Given.words(missing));
        reader = eachColumn ? reader.withEachColumn() : Given.apply(reader, column, SeriesReader::withColumn);
        reader = time.isEmpty() ? reader : reader.withTimeColumn(String.join(",", time));
        reader = stack ? reader.withStacking() : reader;
        reader = Given.apply(reader, by, SeriesReader::withKeyColumn);
        reader = Given.apply(reader, dateFormat, SeriesReader::withDateFormat);
        reader = Given.apply(reader, decimal, (plain, mark) -> plain.withDecimalMark(mark.name()));
        reader = Given.apply(reader, delimiter, SeriesReader::withDelimiter);
        return Given.apply(reader, sheet, SeriesReader::withSheet);
    }

    String fileName() {
        return Evt.hosting(command)
                .map(hosting -> hosting.upload().name())
                .orElse(isStandardInput() ? "stdin" : String.valueOf(file.getFileName()));
    }

    boolean isStandardInput() {
        return file.toString().equals("-");
    }

    Dataset read(SeriesReader reader, Flags flags, Console console) {
        if (tails.size() > 1) {
            throw new SettingException("--tail takes a list only where several series are studied together.");
        }
        Dataset dataset = hosted(Dataset.class, upload -> upload.limit(reader).read(upload.open(), upload.name()))
                .orElseGet(() -> isStandardInput() ? reader.read(console.in(), "Standard input") : reader.read(file));
        dataset.notes().forEach(note -> console.note("note: " + note.message(flags)));
        if (dataset.subjects().size() == 1 && dataset.subjects().get(0) instanceof Subject subject) {
            console.note("Read " + subject + ".");
        }
        return dataset;
    }

    /** Returns what is read from an upload, if the call came to the server. */
    private <T> Optional<T> hosted(Class<T> type, Function<Upload, T> reading) {
        return Evt.hosting(command)
                .map(hosting ->
                        hosting.upload().read(hosting.readingKey(), type, () -> reading.apply(hosting.upload())));
    }

    /** Reads and joins the named series, or all of them, from this file and any others. */
    PanelReader.Joined join(SeriesReader reader, List<Path> others, List<String> names, Flags flags, Console console) {
        if (isStandardInput() && !others.isEmpty()) {
            throw new SettingException("Standard input cannot be joined with files. Save it first.");
        }
        PanelReader joiner = PanelReader.of(Evt.hosting(command)
                        .map(hosting -> hosting.upload().limit(reader))
                        .orElse(reader))
                .withSeries(Given.words(names))
                .withLowerTails(
                        tails.size() > 1
                                ? tails.stream().map(Tail.LOWER::equals).toList()
                                : List.of());
        PanelReader.Joined joined = hosted(
                        PanelReader.Joined.class, upload -> joiner.read(upload.open(), upload.name()))
                .orElseGet(() -> isStandardInput()
                        ? joiner.read(console.in(), "Standard input")
                        : joiner.read(
                                Stream.concat(Stream.of(file), others.stream()).toList()));
        joined.notes().forEach(note -> console.note("note: " + note.message(flags)));
        console.note("Read " + joined.panel() + ".");
        return joined;
    }
}

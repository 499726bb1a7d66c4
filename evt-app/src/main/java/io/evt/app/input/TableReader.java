package io.evt.app.input;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.evt.core.result.AnalysisException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads a comma-separated UTF-8 file that has a header and, if it is dated, ISO dates or years. */
public final class TableReader {
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "nan", "null", ".");
    private static final List<String> TIME_NAMES = List.of("date", "time", "year");
    private static final List<String> PREFERRED = List.of("adj close", "close", "price");

    private TableReader() {}

    public static Dataset read(Path file, Selection selection) {
        List<CsvRecord> rows;
        try (CsvReader<CsvRecord> reader =
                CsvReader.builder().detectBomHeader(true).ofCsvRecord(file)) {
            rows = reader.stream().toList();
        } catch (NoSuchFileException e) {
            throw new AnalysisException("no-file", "There is no file %s. Check the name and the folder.", file);
        } catch (IOException | UncheckedIOException | CsvParseException e) {
            throw new AnalysisException(
                    "unreadable", "%s cannot be read as CSV: %s", file, Objects.requireNonNullElse(e.getCause(), e));
        }
        if (rows.size() < 2) {
            throw new AnalysisException(
                    "empty-file", "%s has no data: it is empty or holds only a header. Check the download.", file);
        }
        List<String> header =
                rows.get(0).getFields().stream().map(String::strip).toList();
        List<CsvRecord> body = rows.subList(1, rows.size());
        int time = selection.time() != null ? find(header, selection.time()) : firstOf(header, TIME_NAMES);
        int column = selection.wholeRows()
                ? (time == 0 ? 1 : 0)
                : selection.column() != null ? find(header, selection.column()) : obvious(header, time);
        Map<String, double[]> extras = new LinkedHashMap<>();
        selection.extras().forEach(name -> extras.put(name, numbers(body, header, find(header, name))));
        for (int other = column + 1; selection.wholeRows() && other < header.size(); other++) {
            extras.put(header.get(other), numbers(body, header, other));
        }
        long[] times = time < 0
                ? null
                : body.stream()
                        .mapToLong(row -> Times.startOf(row.getField(time).strip()))
                        .toArray();
        int[] lines =
                body.stream().mapToInt(row -> (int) row.getStartingLineNumber()).toArray();
        return new Dataset(
                List.of(new RawSeries(header.get(column), numbers(body, header, column), times, lines, extras)),
                List.of());
    }

    private static int firstOf(List<String> header, List<String> names) {
        List<String> lowerCase =
                header.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
        return names.stream()
                .mapToInt(lowerCase::indexOf)
                .filter(i -> i >= 0)
                .findFirst()
                .orElse(-1);
    }

    private static int find(List<String> header, String name) {
        int index = firstOf(header, List.of(name.toLowerCase(Locale.ROOT)));
        index = index < 0 && name.matches("\\d{1,6}") ? Integer.parseInt(name) - 1 : index;
        if (index < 0 || index >= header.size()) {
            throw new AnalysisException(
                    "no-column", "There is no column '%s'. The columns are: %s.", name, String.join(", ", header));
        }
        return index;
    }

    private static int obvious(List<String> header, int time) {
        int[] others = IntStream.range(0, header.size()).filter(i -> i != time).toArray();
        int column = others.length == 1 ? others[0] : firstOf(header, PREFERRED);
        if (column < 0) {
            throw new AnalysisException(
                    "ambiguous-column",
                    "Name the series with --column. The columns are: %s.",
                    String.join(", ", header));
        }
        return column;
    }

    private static double[] numbers(List<CsvRecord> body, List<String> header, int column) {
        return body.stream()
                .mapToDouble(row -> {
                    String text = row.getField(column).strip();
                    try {
                        return MISSING.contains(text.toLowerCase(Locale.ROOT))
                                ? Double.NaN
                                : JavaDoubleParser.parseDouble(text);
                    } catch (NumberFormatException e) {
                        throw new AnalysisException(
                                "not-a-number",
                                "Line %d, column %s: '%s' is not a number.",
                                row.getStartingLineNumber(),
                                header.get(column),
                                text);
                    }
                })
                .toArray();
    }
}

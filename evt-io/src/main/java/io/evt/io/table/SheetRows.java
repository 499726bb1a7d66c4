package io.evt.io.table;

import io.evt.core.result.AnalysisException;
import io.evt.core.result.Control;
import io.evt.core.result.Notice;
import io.evt.core.result.SettingException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an xlsx workbook. Date cells become ISO text, and formulas their stored values. */
record SheetRows(Source source, String sheet) implements Rows {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.|[_*].|General");
    private static final Pattern DATE_PARTS = Pattern.compile("[ymdhs]", Pattern.CASE_INSENSITIVE);

    /** Chooses the named sheet, or else the only one that holds numbers. */
    static SheetRows of(Source source, @Nullable String wanted) throws IOException {
        checkPackage(source);
        List<String> names = withWorkbook(
                source, workbook -> workbook.getSheets().map(Sheet::getName).toList());
        List<String> chosen = new ArrayList<>();
        for (String name : names) {
            if (wanted != null
                    ? name.equalsIgnoreCase(wanted)
                    : new SheetRows(source, name)
                                    .sample().stream()
                                            .filter(row -> row.cells().stream().anyMatch(Cells::isNumber))
                                            .count()
                            >= 3) {
                chosen.add(name);
            }
        }
        if (chosen.size() != 1 && !(wanted == null && names.size() == 1)) {
            throw new AnalysisException(Notice.of(
                            "ambiguous-sheet",
                            "%s The sheets are: %{sheets}.",
                            wanted == null
                                    ? "It is not obvious which sheet holds the series."
                                    : "There is no sheet '" + wanted + "'.",
                            String.join(", ", names))
                    .remedy("name one", Control.SHEET));
        }
        return new SheetRows(source, chosen.isEmpty() ? names.get(0) : chosen.get(0));
    }

    /** Unpacks the whole package once, since the sizes that a zip file declares can be false. */
    private static void checkPackage(Source source) throws IOException {
        try (ZipFile zip = new ZipFile(source.path.toFile())) {
            if (zip.stream().noneMatch(entry -> entry.getName().contains("workbook.xml"))) {
                throw new AnalysisException(
                        "not-a-table",
                        "%{source} is a zip archive but no xlsx workbook. Unpack it, or save the table as xlsx or CSV.",
                        source.name);
            }
            long left = Limits.WORKBOOK_BYTES;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = Limits.unpacking(zip.getInputStream(entry), Files.size(source.path), left)) {
                    left -= in.transferTo(OutputStream.nullOutputStream());
                }
            }
        }
    }

    private interface Reading<T> {
        T from(ReadableWorkbook workbook) throws IOException;
    }

    private static <T> T withWorkbook(Source source, Reading<T> reading) throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(source.path.toFile(), new ReadingOptions(true, true))) {
            return reading.from(workbook);
        } catch (AnalysisException | SettingException | Reinterpretation e) {
            throw e;
        } catch (RuntimeException e) {
            throw new IOException("the workbook is damaged", e);
        }
    }

    @Override
    public void visit(Predicate<Row> visitor) throws IOException {
        Row row = new Row();
        Map<String, Boolean> dateFormats = new HashMap<>();
        withWorkbook(source, workbook -> {
            try (Stream<org.dhatim.fastexcel.reader.Row> rows =
                    workbook.findSheet(sheet).orElseThrow().openStream()) {
                return rows.allMatch(cells -> {
                    row.clear(cells.getRowNum());
                    cells.forEach(cell -> row.add(cell == null ? "" : text(cell, dateFormats)));
                    return visitor.test(row);
                });
            }
        });
    }

    private static String text(Cell cell, Map<String, Boolean> dateFormats) {
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getType() == CellType.ERROR
                    ? Objects.requireNonNullElse(cell.getRawValue(), "#ERROR")
                    : cell.getText();
        }
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        boolean date = (id >= 14 && id <= 22)
                || dateFormats.computeIfAbsent(
                        format,
                        code -> DATE_PARTS
                                .matcher(LITERALS.matcher(code).replaceAll(""))
                                .find());
        if (!date) {
            // The exponent marks the point as a decimal one, whatever the text cells use.
            return number.stripTrailingZeros().scale() > 0
                    ? number.toPlainString() + "e0"
                    : number.toBigInteger().toString();
        }
        LocalDateTime moment = cell.asDate().plusNanos(500_000_000).withNano(0);
        return number.doubleValue() < 1 ? moment.toLocalTime().toString() : moment.toString();
    }
}

package io.evt.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The parts of a small workbook, written from ECMA-376, for a test to alter and pack. */
final class Xlsx {
    static final String SHEET = "xl/worksheets/sheet1.xml";
    static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    static final String LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    final Map<String, String> parts = new LinkedHashMap<>();

    /** Creates a sheet under the header When, Flow, in which style 1 has a built-in format. */
    Xlsx(int format, int rows, IntFunction<String> cells) {
        parts.put(
                "_rels/.rels",
                "<Relationships>" + link("1", "officeDocument", "/xl/workbook.xml") + "</Relationships>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns='" + MAIN + "' xmlns:r='" + LINKS
                        + "'><workbookPr/><sheets><sheet name='Data' r:id='a'/></sheets></workbook>");
        parts.put(
                "xl/_rels/workbook.xml.rels",
                "<Relationships>" + link("a", "worksheet", "worksheets/sheet1.xml") + link("b", "styles", "styles.xml")
                        + link("c", "sharedStrings", "sharedStrings.xml") + "</Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet xmlns='" + MAIN
                        + "'><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf numFmtId='0'/><xf numFmtId='"
                        + format + "'/><xf numFmtId='20'/></cellXfs></styleSheet>");
        parts.put(
                "xl/sharedStrings.xml",
                "<sst xmlns='" + MAIN + "'><si><r><t>Fl</t></r><r><t>ow</t></r><rPh><t>guide</t></rPh></si></sst>");
        parts.put(
                SHEET,
                "<worksheet xmlns='" + MAIN
                        + "'><sheetData><row r='1'><c t='inlineStr'><is><t>When</t></is></c><c r='B1' t='s'><v>0</v></c></row>"
                        + Samples.lines(rows, i -> "<row>" + cells.apply(i) + "</row>") + "</sheetData></worksheet>");
    }

    static String link(String id, String type, String target) {
        return "<Relationship Id='" + id + "' Type='" + LINKS + "/" + type + "' Target='" + target + "'/>";
    }

    static String number(int style, Number value) {
        return "<c s='" + style + "'><v>" + value + "</v></c>";
    }

    /** Returns twenty days from 1 January 2001, which is day 36892 of a spreadsheet. */
    static Xlsx daily(int format) {
        return new Xlsx(format, 20, i -> number(1, 36892 + i) + number(0, Samples.value(i)));
    }

    Xlsx replace(String text, String other) {
        parts.replaceAll((name, xml) -> xml.replace(text, other));
        return this;
    }

    byte[] bytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTimeLocal(Samples.START);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}

package io.evt.io;

import static io.evt.io.Samples.PLAIN;
import static io.evt.io.Samples.assertRefused;
import static io.evt.io.Samples.day;
import static io.evt.io.Samples.labels;
import static io.evt.io.Samples.read;
import static io.evt.io.Samples.value;
import static io.evt.io.Samples.values;
import static io.evt.io.Xlsx.number;
import static org.assertj.core.api.Assertions.assertThat;

import io.evt.core.series.Series;
import io.evt.core.subject.Subject;
import io.evt.core.subject.SubjectSource;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
    private static Series series(Xlsx workbook) {
        return read(PLAIN, workbook.bytes()).subject().series();
    }

    private static void assertDaily(Xlsx workbook) {
        Subject subject = read(PLAIN, workbook.bytes()).subject();
        assertThat(subject.name()).isEqualTo("Flow");
        assertThat(subject.series().values()).isEqualTo(values(20));
        assertThat(labels(subject.series())).startsWith("2001-01-01").endsWith("2001-01-20");
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58, 71, 72, 73, 74,
                77, 81
            })
    void everyBuiltInFormatOfADateIsOne(int format) {
        assertDaily(Xlsx.daily(format));
    }

    @Test
    void aDateMayBeIsoTextOrHaveNoStyle() {
        assertDaily(new Xlsx(14, 20, i -> "<c t='d'><v>" + day(i) + "T00:00:00Z</v></c>" + number(0, value(i))));
        Xlsx bare = Xlsx.daily(14).replace("When", "Date");
        bare.parts.remove("xl/styles.xml");
        assertDaily(bare);
    }

    @Test
    void theStrictNamespaceAndPrefixesAreRead() {
        assertDaily(Xlsx.daily(14)
                .replace(Xlsx.MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
                .replace(Xlsx.LINKS, "http://purl.oclc.org/ooxml/officeDocument/relationships"));
        Xlsx prefixed = Xlsx.daily(14);
        prefixed.parts.compute(
                Xlsx.SHEET, (name, xml) -> xml.replaceAll("<(/?)", "<$1x:").replace("xmlns=", "xmlns:x="));
        assertDaily(prefixed);
    }

    @Test
    void serialsCountFromTheirWorkbooksOrigin() {
        int[] serials = {-18109, 1, 59, 61};
        IntFunction<String> cells = i -> number(1, serials[i]) + number(0, value(i));
        assertThat(labels(series(new Xlsx(14, 4, cells))))
                .containsExactly("1850-06-01", "1900-01-01", "1900-02-28", "1900-03-01");
        assertThat(labels(series(
                        new Xlsx(14, 4, cells).replace("<workbookPr/>", "<workbookPr dateCompatibility='false'/>"))))
                .containsExactly("1850-06-01", "1899-12-31", "1900-02-27", "1900-03-01");
        assertThat(series(Xlsx.daily(14).replace("<workbookPr/>", "<workbookPr date1904='1'/>"))
                        .label(0))
                .isEqualTo("2005-01-02");
    }

    @Test
    void aClockMayStandInTheNextCell() {
        Xlsx workbook = new Xlsx(14, 24, i -> number(1, 36892) + number(2, (i + 1) / 24.0) + number(0, value(i)))
                .replace("r='B1'", "r='C1'");
        assertThat(labels(series(workbook))).startsWith("2001-01-01T01:00").endsWith("2001-01-02");
    }

    @Test
    void aHiddenSheetIsReadOnlyByName() {
        Xlsx workbook = Xlsx.daily(14)
                .replace("<sheets>", "<sheets><sheet name='lookup' state='veryHidden' r:id='z'/>")
                .replace(
                        "<Relationship Id='a'",
                        Xlsx.link("z", "worksheet", "../xl/other.xml") + "<Relationship Id='a'");
        workbook.parts.put(
                "xl/other.xml", new Xlsx(14, 5, i -> number(1, 40000 + i) + number(0, 7)).parts.get(Xlsx.SHEET));
        assertDaily(workbook);
        assertThat(read(PLAIN.withSheet("lookup"), workbook.bytes())
                        .subject()
                        .series()
                        .size())
                .isEqualTo(5);
    }

    @Test
    void aFormulaNeedsItsStoredValue() {
        assertDaily(new Xlsx(14, 20, i -> number(1, 36892 + i) + "<c><f>1+1</f><v>" + value(i) + "</v></c>"));
        for (int every : List.of(1, 4)) {
            Xlsx workbook = new Xlsx(
                    14,
                    20,
                    i -> number(1, 36892 + i) + (i % every == 0 ? "<c><f>1+1</f><v/></c>" : number(0, value(i))));
            assertRefused(PLAIN, workbook.bytes(), "uncomputed-formula", "Line 2, column Flow", "save it");
            workbook.replace("<v/>", "<v>0</v>").replace("</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>");
            assertRefused(PLAIN, workbook.bytes(), "uncomputed-formula", "Line 2, column Flow");
        }
        Xlsx dates =
                new Xlsx(14, 20, i -> (i == 0 ? number(1, 36892) : "<c s='1'><f>A2+1</f></c>") + number(0, value(i)));
        assertRefused(PLAIN, dates.bytes(), "uncomputed-formula", "Line 3, column When");
    }

    @Test
    void aNumberIsANameAsItIsShownAndAValueWhateverTheDecimalMark() {
        byte[] keyed = new Xlsx(
                        14,
                        20,
                        i -> "<c><v>" + (i % 2 == 0 ? "2.5" : "1.1000000000000001") + "</v></c>" + number(0, value(i)))
                .bytes();
        assertThat(read(PLAIN.withKeyColumn("When"), keyed).subjects())
                .extracting(SubjectSource::name)
                .containsExactly("2.5", "1.1");
        byte[] mixed = new Xlsx(
                        14, 3, i -> number(1, 36892 + i) + (i == 1 ? "<c t='str'><v>2,5</v></c>" : number(0, 1.234)))
                .bytes();
        assertThat(read(PLAIN.withDecimalMark("comma"), mixed)
                        .subject()
                        .series()
                        .values())
                .containsExactly(1.234, 2.5, 1.234);
    }
}

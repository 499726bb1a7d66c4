package io.evt.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.evt.core.result.AnalysisException;
import io.evt.core.result.Remedy;
import io.evt.io.column.RawSeries;
import io.evt.io.row.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Date,Open,Close,Adj Close,Volume~2021-03-12,1,2,1001.5,7~2021-03-13,null,null,null,null~2021-03-15,1,2,998.25,8~2021-03-16,1,2,1010,9",
                "Price,Close,High,Volume~Ticker,X,X,X~Date,,,~2021-03-12,1001.5,1,7~2021-03-15,998.25,2,8~2021-03-16,1010,3,9",
                "DATE,XYZ~2021-03-12,1001.5~2021-03-13,.~2021-03-14,~2021-03-15,998.25~2021-03-16,1010~~Source: a bank~Total,3009.75",
                "Spot price~https://example.org/a~10:15:00 GMT-0600 (Central)~Day,Dollars per ton~03/16/2021,1010~03/15/2021,998.25~3/12/2021,1001.5",
                "\uFEFF\"Date\",\"Price\",\"Open\",\"Vol.\",\"Change %\"~\"Mar 16, 2021\",\"1,010.00\",\"1\",\"-\",\"1%\"~\"Mar 15, 2021\",\"998.25\",\"2\",\"-\",\"2%\"~\"Mar 12, 2021\",\"1,001.50\",\"3\",\"-\",\"3%\"",
                "Date, Close/Last, Volume~03/16/2021, \"$1,010\", 5~03/15/2021, $998.25, 6~03/12/2021, $1001.50, 7",
                "Kurse;~~Datum;Schluss~16.03.2021;1.010,00 €~15.03.2021;998,25 €~12.03.2021;1.001,50 €",
                "# notes, \"odd~#~agency_cd\tsite_no\tdatetime\t01_00060\t01_00060_cd~5s\t15s\t20d\t14n\t10s~X\t0007\t2021-03-12\t1001.5\tA~X\t0007\t2021-03-15\t998.25\tA~X\t0007\t2021-03-16\t1010\tP",
                "year month day flow~2021  3 12 1001.5~2021  3 15  998.25~2021  3 16 1010",
                "20210312,1001.5~20210315,998.25~20210316,1010",
                "date,level~,m~12-Mar-21,1001.5~16-Mar-21,1010~15-Mar-21,998.25",
                ",date,close~0,2021-03-12 00:00:00-05:00,1001.5~1,2021-03-15 00:00:00-04:00,998.25~2,2021-03-16 00:00:00-04:00,1010",
                "# date,value~2021-03-12,1001.5~2021-03-14~2021-03-15,998.25,~,~2021-03-16,1.01e3",
                "sep=|~timestamp|x~1615507200|1'001.5~1615766400|998.25~1615852800|1 010"
            })
    void readsEachKindOfDownload(String text) {
        RawSeries series = Reading.of(text);
        assertThat(Reading.present(series)).containsExactly(1001.5, 998.25, 1010);
        assertThat(Reading.dates(series)).containsExactly("2021-03-12", "2021-03-15", "2021-03-16");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5~-2~1234.5",
                "x~1,5~-2~1234,5",
                "1,5~-2~1.234,5",
                "Title~sea level~1.5~NA~(2)~1,234.5~End of the data",
                "\"\",\"x\"~\"1\",1.5~\"2\",-2~\"3\",1234.5",
                "x~1 1.5~2 \u22122~3 1234.5",
                "r~150%~-200%~123450%",
                "x;~1,5;~-2;~1 234,5;"
            })
    void readsUndatedColumns(String text) {
        RawSeries series = Reading.of(text);
        assertThat(Reading.present(series)).containsExactly(1.5, -2, 1234.5);
        assertThat(series.times()).isNull();
    }

    @Test
    void stationNumbersAboveMeasurementsAreAHeader() {
        assertThatThrownBy(() -> Reading.of("1001;1002~" + "0.5;1.25~0.75;2.5~".repeat(10)))
                .hasMessageContaining("1 1001, 2 1002");
        assertThat(Reading.of("1;5~"
                                + IntStream.range(2, 20)
                                        .mapToObj(i -> i + ";" + i + ".5~")
                                        .collect(Collectors.joining()))
                        .values())
                .hasSize(19);
    }

    @Test
    void readsPartialDatesAndClockTimes() {
        assertThat(Reading.dates(Reading.of("peak_dt,q~1953-00-00,5~1954-06-00,6~1955-02-03,7")))
                .containsExactly("1953-01-01", "1954-06-01", "1955-02-03");
        assertThat(Reading.dates(Reading.of("Year,x~1990.0,4.5~1991.0,4.7")))
                .containsExactly("1990-01-01", "1991-01-01");
        assertThat(Reading.dates(Reading.of("1990 4.5~1991 4.7~1993 4.1")))
                .containsExactly("1990-01-01", "1991-01-01", "1993-01-01");
        assertThat(Reading.dates(Reading.of("Date,Time,x~1/13/2020,12:30 AM,1~1/13/2020,1:30 PM,2")))
                .containsExactly("2020-01-13T00:30", "2020-01-13T13:30");
        assertThat(Reading.dates(Reading.of("t,x~2021-10-31T02:30+02:00,1~2021-10-31T02:00+01:00,2")))
                .containsExactly("2021-10-31T02:30", "2021-10-31T03:00");
    }

    @Test
    void theWholeColumnDecidesWhatTheFirstRowsCannot() {
        assertThat(Reading.dates(Reading.of("d,x~" + "01/02/2020,1~".repeat(5000) + "13/02/2020,2")))
                .startsWith("2020-02-01");
        assertThat(Reading.present(Reading.of("d;x~" + "2020-01-01;1.234~".repeat(5000) + "2020-01-01;2,5")))
                .startsWith(1234)
                .endsWith(2.5);
        byte[] ambiguous = "d,x\n01/02/2020,1\n03/04/2020,2".getBytes(StandardCharsets.UTF_8);
        for (String format : List.of("dmy", "dd/MM/yyyy", "%d/%m/%Y", "DD/MM/YYYY")) {
            assertThat(Reading.dates(Reading.of(ambiguous, new Dialect(null, null, null, format, List.of()))))
                    .startsWith("2020-02-01");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "d,x~01/02/2020,1~03/04/2020,2|withDateFormat",
                "d;x~2020-01-01;1.234~2020-01-02;5.678|withDecimalMark",
                "d,x~2020-01-01,1~2020-01-02,oops~2020-01-03,2|Line 3, column x: 'oops'",
                "d,x~2020-01-01,oops~2020-01-02,1~2020-01-03,2|Line 2, column x: 'oops'",
                "x~1~2~no data here~3~4|Line 4, column x: 'no data here'",
                "x~1~2~3~Inf|'Inf' is not a number",
                "d,x~2020-01-01,1.5~2020-01-02,2.5~2020-01-03,\"3,5\"|'3,5' is not a number",
                "d,x~2020-01-01,1~2020-01-02,2~2020-02-30,3|Line 4, column d: '2020-02-30'",
                "d,x~2020-01-01,1~2020-01-02,2~2020-01-03,1,234.5~2020-01-04,3|Line 4 has 3 cells",
                "d,x,note~2020-01-01,1,\"open~2020-01-02,2,b~2020-01-03,3,c|not closed",
                "Year~1990~1991~1992|No column holds measurements",
                "x~1.5e~2~3~4|Line 2, column x: '1.5e'",
                "a,b~1,7~3,2~2,5|1 a, 2 b",
                "date,x~soon,1~later,2~never,3|withDateFormat",
                "<!doctype html><html>404</html>|HTML"
            })
    void refusesWhatItWouldHaveToGuess(String text, String message) {
        assertThatThrownBy(() -> Reading.of(text))
                .isInstanceOfSatisfying(
                        AnalysisException.class,
                        e -> assertThat(e.notice().message(Remedy::asMethods)).contains(message));
    }

    @Test
    void readsAWorkbookWithDateCells() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            for (String name : List.of("Gold", "Oil")) {
                Worksheet sheet = workbook.newWorksheet(name);
                sheet.value(0, 0, "A title");
                sheet.value(2, 1, "When");
                sheet.value(2, 2, "Price");
                for (int i = 0; i < 4; i++) {
                    sheet.value(3 + i, 1, LocalDate.of(2021, 3, 1 + i));
                    sheet.style(3 + i, 1).format("dd/mm/yy").set();
                    sheet.value(3 + i, 2, name.length() + 0.125 * i);
                    sheet.style(3 + i, 2).format("#,##0.00 \"USD\";[Red]0.00").set();
                }
            }
        }
        RawSeries oil = Reading.of(bytes.toByteArray(), new Dialect("oil", null, null, null, List.of()));
        assertThat(oil.values()).containsExactly(3, 3.125, 3.25, 3.375);
        assertThat(Reading.dates(oil)).startsWith("2021-03-01", "2021-03-02");
        assertThatThrownBy(() -> Reading.of(bytes.toByteArray(), Reading.UNKNOWN))
                .hasMessageContaining("The sheets are: Gold, Oil");
    }

    static byte[] gzip(byte[] bytes, int copies) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            for (int i = 0; i < copies; i++) {
                out.write(bytes);
            }
        }
        return packed.toByteArray();
    }

    @Test
    @Timeout(60)
    void eachLimitIsRefusedByName() throws IOException {
        assertThatThrownBy(() -> Reading.of("1".repeat(Limits.LINE_CHARS + 9)))
                .hasMessageContaining("a line has more than");
        assertThatThrownBy(() -> Reading.of("1;".repeat(Limits.COLUMNS + 9)))
                .hasMessageContaining("more than 100000 columns");
        byte[] bomb = gzip("1.00000000000000\n".repeat(1 << 16).getBytes(StandardCharsets.UTF_8), 100);
        assertThatThrownBy(() -> Reading.of(bomb, Reading.UNKNOWN)).hasMessageContaining("unpacks to more than");
    }
}

package io.evt.app.command;

import static io.evt.testing.Tolerances.assertFitted;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.evt.app.Call;
import io.evt.testing.Data;
import io.evt.testing.Reference;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputCommandTest {
    private static final Path SP500 = Data.example("sp500.csv");

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("table.csv"), text);
    }

    @Test
    void wideAndLongTablesGiveEachSeriesInOrderAndFailAlone() throws IOException {
        List<String[]> rows = Data.rows(SP500).subList(0, 400);
        Path wide = file("date,z,bad,=a\n"
                + rows.stream()
                        .map(row -> row[0] + "," + row[1] + "," + (row[0].equals("2001-02-01") ? "oops" : row[1]) + ","
                                + row[1] + "\n")
                        .collect(Collectors.joining()));
        double alone = Call.of("theta {} --prices --column z --format json", wide)
                .succeeded()
                .number("/values/theta/value");
        Call each = Call.of("theta {} --prices --each-column --format json", wide)
                .refused(1, "bad: Line", "'oops'", "Read 3 series");
        assertThat(each.json().findValuesAsText("series")).containsExactly("z", "bad", "=a");
        assertThat(each.json().findValuesAsText("status")).containsExactly("ok", "failed", "ok");
        assertThat(each.number("/values/theta/value")).isEqualTo(alone);
        assertThat(Call.of("theta {} --prices --each-column --format csv", wide).out())
                .contains("\n'=a,auto,ok,399,theta,", "\nbad,auto,failed,");

        Path tall = file("ticker,date,close\nshort,2000-01-03,1\n"
                + rows.stream()
                        .map(row -> "B," + row[0] + "," + row[1] + "\nA," + row[0] + "," + row[1] + "\n")
                        .collect(Collectors.joining()));
        Call by = Call.of("theta {} --prices --by ticker --format json", tall).refused(1, "short: ");
        assertThat(by.json().findValuesAsText("series")).containsExactly("short", "B", "A");
        assertThat(by.json().at("/results/2/values/theta/value").doubleValue()).isEqualTo(alone);
        Call.of("theta {} --prices", tall)
                .refused(1, "two prices for one date", "line 2 (2000-01-03)", "line 3", "--by ticker");
    }

    @Test
    void pricesAndSentinelsDrawWarnings() throws IOException {
        assertThat(Call.of("theta {}", SP500).succeeded().err()).contains("--prices");
        Path marked = file(Files.readString(Data.example("portpirie.csv")) + "1988,-9999.0\n");
        Call taken = Call.of("fit gev {} --format json", marked).succeeded();
        assertThat(taken.err())
                .contains("line 67 (1988-01-01)", "--keep-sentinels", "--missing -9999")
                .doesNotContain("--prices");
        assertFitted(taken.number("/values/shape/value"), Reference.own("gev").number("shape"));
        assertThat(Call.of("explore {} --keep-sentinels --format json", marked)
                        .succeeded()
                        .number("/input/n"))
                .isEqualTo(66);
        Call told = Call.of("fit gev {} --missing -9999 --format json", marked).succeeded();
        assertThat(told.err()).doesNotContain("-9999");
        assertThat(told.number("/input/missing")).isEqualTo(1);
        assertFitted(told.number("/values/shape/value"), Reference.own("gev").number("shape"));
    }

    @Test
    void standardInputIsReadAndReorderingIsAnnounced() throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(SP500));
        Collections.reverse(lines.subList(1, lines.size()));
        Call call = Call.withInput(String.join("\n", lines).getBytes(StandardCharsets.UTF_8), "theta - --prices")
                .succeeded();
        assertThat(call.out()).isEqualTo(Call.of("theta {} --prices", SP500).out());
        assertThat(call.err()).contains("newest first");
    }

    @Test
    void textFromTheInputStaysTextAndTheInputIsNeverOverwritten() throws IOException {
        Path hostile =
                file(Files.readString(Data.example("portpirie.csv")).replace("SeaLevel", "</script><b>\u001b[2J"));
        Path report = folder.resolve("report.html");
        assertThat(Call.of("report {} -o {}", hostile, report).err()).doesNotContain("\u001b");
        assertThat(Files.readString(report))
                .contains("&lt;/script&gt;&lt;b&gt;")
                .doesNotContain("</script><b>");
        Call.of("report {} -o {}", hostile, Files.createSymbolicLink(folder.resolve("link.html"), hostile))
                .refused(2, "input file");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "yahoo.csv",
                "yfinance.csv",
                "fred-dot.csv",
                "fred-empty.csv",
                "eia.csv",
                "investing.csv",
                "nasdaq.csv",
                "german.csv",
                "usgs.rdb"
            })
    void everySharedLayoutGivesTheCleanResult(String name) {
        for (String command : List.of("theta {} --prices --format json", "tail {} --format json")) {
            JsonNode expected = Call.of(command, Data.shared("data/layouts/clean.csv"))
                    .succeeded()
                    .json()
                    .at("/results/0/values");
            assertThat(Call.of(command, Data.shared("data/layouts/" + name))
                            .succeeded()
                            .json()
                            .at("/results/0/values"))
                    .isEqualTo(expected);
        }
    }
}

package io.evt.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.evt.app.command.Evt;
import io.evt.app.output.Console;
import io.evt.spi.Target;
import io.evt.testing.Data;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvtSparkTest {

    @TempDir
    Path folder;

    /** Returns the key, status, quantity, place and numbers of each row. */
    private static List<String> numbers(Stream<List<String>> rows) {
        return rows.map(cells -> IntStream.of(0, 2, 4, 5, 6, 7, 8, 9)
                        .mapToObj(i -> i < 6 || cells.get(i).isEmpty()
                                ? cells.get(i)
                                : Double.valueOf(cells.get(i)).toString())
                        .collect(Collectors.joining(" ")))
                .sorted()
                .toList();
    }

    @Test
    void givesTheRowsOfOneProcessWhateverThePartitionsAndOrder() throws IOException {
        List<String[]> prices = Data.rows(Data.example("sp500.csv"));
        StringBuilder text = new StringBuilder("ticker,date,close\nshort,2000-01-03,1\nnegative,2000-01-03,-1\n");
        IntStream.range(0, 3600)
                .forEach(i -> text.append(
                        "T" + i / 600 + "," + prices.get(i)[0] + "," + (i == 77 ? "" : prices.get(i)[1]) + "\n"));
        Path file = Files.writeString(folder.resolve("long.csv"), text);

        try (SparkSession spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.ui.enabled", "false")
                .config("spark.sql.shuffle.partitions", "3")
                .config("spark.sql.warehouse.dir", folder.resolve("warehouse").toString())
                .getOrCreate()) {
            Dataset<Row> table = spark.read()
                    .option("header", true)
                    .schema("ticker string, date date, close double")
                    .csv(file.toString());
            Map<String, EvtSpark> methods = Map.of(
                    "theta",
                    EvtSpark.method(Target.EXTREMAL_INDEX, "auto"),
                    "risk",
                    EvtSpark.method(Target.VALUE_AT_RISK, "ensemble"),
                    "tail --set k=40",
                    EvtSpark.method(Target.TAIL_SHAPE, "moment").with("k", "40"));
            methods.forEach((command, method) -> {
                StringWriter out = new StringWriter();
                Evt.run(
                        new Console(
                                InputStream.nullInputStream(),
                                new PrintWriter(out),
                                new PrintWriter(new StringWriter()),
                                false),
                        Stream.concat(
                                        Arrays.stream((command + " --prices --by ticker --format csv").split(" ")),
                                        Stream.of(file.toString()))
                                .toArray(String[]::new));
                List<String> expected =
                        numbers(out.toString().lines().skip(1).map(line -> List.of(line.split(",", -1))));
                assertThat(expected)
                        .anyMatch(row -> row.startsWith("negative failed"))
                        .anyMatch(row -> row.startsWith("T5 ok"));
                for (Dataset<Row> arranged : List.of(
                        table.coalesce(1), table.orderBy(functions.rand(1)).repartition(7))) {
                    List<Row> rows = method.ofPrices()
                            .by(arranged, "ticker", "date", "close")
                            .collectAsList();
                    assertThat(numbers(rows.stream()
                                    .map(row -> IntStream.range(0, row.size())
                                            .mapToObj(i -> Objects.toString(row.get(i), ""))
                                            .toList())))
                            .isEqualTo(expected);
                }
            });
        }
    }
}

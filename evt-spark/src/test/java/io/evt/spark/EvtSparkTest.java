package io.evt.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.evt.analysis.Analyst;
import io.evt.analysis.Request;
import io.evt.app.command.Evt;
import io.evt.app.output.Console;
import io.evt.core.outcome.Analysis;
import io.evt.core.process.Processes;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.SettingException;
import io.evt.core.series.Blocking;
import io.evt.estimators.theta.ExceedanceIndex;
import io.evt.io.Preparation;
import io.evt.io.ResultWriter;
import io.evt.io.SeriesReader;
import io.evt.spi.Target;
import io.evt.testing.Data;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvtSparkTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    private static final double[] INDEPENDENT = Processes.pareto(3).sample(6000, Seeds.stream(1, 0));
    private static final EvtSpark INTERVALS = EvtSpark.method(Target.EXTREMAL_INDEX, "intervals");

    @TempDir
    static Path folder;

    private static SparkSession spark;

    @BeforeAll
    static void start() {
        spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.ui.enabled", "false")
                .config("spark.sql.shuffle.partitions", "3")
                .config("spark.sql.session.timeZone", BERLIN.getId())
                .config("spark.sql.warehouse.dir", folder.resolve("warehouse").toString())
                .getOrCreate();
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    private static Path file(String header, int rows, IntFunction<String> row) throws IOException {
        return Files.writeString(
                Files.createTempFile(folder, "table", ".csv"),
                IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    private static Dataset<Row> shuffled(Path file, String schema) {
        return spark.read()
                .option("header", true)
                .schema(schema)
                .csv(file.toString())
                .orderBy(functions.rand(1))
                .repartition(7);
    }

    private static String commandLine(String line, Path file) {
        StringWriter out = new StringWriter();
        Evt.run(
                new Console(
                        InputStream.nullInputStream(),
                        new PrintWriter(out),
                        new PrintWriter(new StringWriter()),
                        false),
                Stream.concat(Arrays.stream(line.split(" ")), Stream.of(file.toString()))
                        .toArray(String[]::new));
        return out.toString();
    }

    /** Returns the results in some JSON documents, by series, without the messages, which each door words for itself. */
    private static List<JsonNode> results(List<String> documents) throws IOException {
        List<JsonNode> results = new ArrayList<>();
        for (String document : documents) {
            JsonNode json = new ObjectMapper().readTree(document);
            json.findParents("message").forEach(warning -> ((ObjectNode) warning).remove("message"));
            json.get("results").forEach(results::add);
        }
        results.sort(Comparator.comparing(result -> result.get("series").textValue()));
        return results;
    }

    private static List<JsonNode> results(EvtSpark job, Dataset<Row> table, String key, String time, String value)
            throws IOException {
        return results(job.jsonBy(table, key, time, value).collectAsList().stream()
                .map(row -> row.getString(1))
                .toList());
    }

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
        Path file = file(
                "ticker,date,close\nshort,2000-01-03,1\nnegative,2000-01-03,-1",
                3600,
                i -> "T" + i / 600 + "," + prices.get(i)[0] + "," + (i == 77 ? "" : prices.get(i)[1]));
        Dataset<Row> table = shuffled(file, "ticker string, date date, close double");
        Map<String, EvtSpark> methods = Map.of(
                "theta", EvtSpark.method(Target.EXTREMAL_INDEX, "auto"),
                "theta --method intervals --quantile 0.95", INTERVALS.withQuantile(0.05),
                "risk", EvtSpark.method(Target.VALUE_AT_RISK, "auto"),
                "tail --method moment --set k=40",
                        EvtSpark.method(Target.TAIL_SHAPE, "moment").with("k", "40"));
        methods.forEach((command, method) -> {
            List<String> expected = numbers(commandLine(command + " --prices --by ticker --format csv", file)
                    .lines()
                    .skip(1)
                    .map(line -> List.of(line.split(",", -1))));
            assertThat(expected)
                    .anyMatch(row -> row.startsWith("negative failed"))
                    .anyMatch(row -> row.startsWith("T5 ok"));
            for (Dataset<Row> arranged : List.of(table.orderBy("date").coalesce(1), table)) {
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

    @Test
    void theCommandLineTheFacadeAndSparkAgreeOnOneFile() throws IOException {
        List<String[]> prices = Data.rows(Data.example("sp500.csv"));
        Path file = file(
                "ticker,Date,Adj.Close,x",
                2400,
                i -> "T" + i / 1200 + "," + prices.get(i)[0] + "," + prices.get(i)[1] + "," + INDEPENDENT[i]);
        Dataset<Row> table = shuffled(file, "ticker string, Date date, `Adj.Close` double, x double");
        Map<String, Request> requests = Map.of(
                "fit gev --block month --location x",
                        Request.gev().withBlocks(Blocking.ofMonths(1)).withLocationCovariates("x"),
                "fit gpd --decluster --details",
                        Request.gpd().withDeclustering().withDetails(true),
                "fit garch", Request.garch(),
                "clusters", Request.clusters(),
                "risk --window 500 --position 100",
                        Request.risk().withWindow(500).withPosition(100),
                "backtest --method gpd,historical", Request.backtest().withMethods("gpd", "historical"));
        SeriesReader reader =
                SeriesReader.of(Preparation.ofPrices()).withKeyColumn("ticker").withColumn("Adj.Close");
        for (Map.Entry<String, Request> call : requests.entrySet()) {
            Request request = call.getValue();
            Analysis analysis = Analyst.withDefaults()
                    .run(
                            request,
                            reader.withExtraColumns(request.columns())
                                    .read(file)
                                    .subjects());
            assertThat(analysis.hasFailures()).isFalse();
            assertThat(results(EvtSpark.of(request).ofPrices(), table, "TICKER", "date", "Adj.Close"))
                    .as(call.getKey())
                    .isEqualTo(results(List.of(commandLine(
                            call.getKey() + " --prices --by ticker --column Adj.Close --format json", file))))
                    .isEqualTo(results(List.of(ResultWriter.withDefaults()
                            .withDetails(request.wantsDetails())
                            .json(analysis))));
        }
    }

    @Test
    void aReportIsThatOfTheCommandLine() throws IOException {
        Path file = Data.example("seattle.csv");
        String[] header = Files.readAllLines(file).get(0).split(",", -1);
        Dataset<Row> table =
                shuffled(file, "date date, " + header[1] + " double").withColumn("key", functions.lit(header[1]));
        assertThat(results(EvtSpark.of(Request.report()), table, "key", "date", header[1]))
                .hasSizeGreaterThan(1)
                .isEqualTo(results(
                        List.of(commandLine("report --format json -o " + folder.resolve("report.html"), file))));
    }

    @ParameterizedTest
    @CsvSource({"timestamp,PT0.01S", "string,PT0.01S", "timestamp,PT1H", "string,PT1H"})
    void ticksAndTheRepeatedAutumnHourKeepTheirOrder(String type, Duration step) throws IOException {
        Instant start = Instant.parse("2021-06-01T00:00:00Z");
        Path file = file(
                "key,t,x",
                INDEPENDENT.length,
                i -> "a,"
                        + DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                                start.plus(step.multipliedBy(i)).atZone(BERLIN)) + "," + INDEPENDENT[i]);
        List<JsonNode> results =
                results(INTERVALS, shuffled(file, "key string, t " + type + ", x double"), "key", "T", "x");
        assertThat(results)
                .isEqualTo(results(List.of(commandLine("theta --method intervals --by key --format json", file))));
        assertThat(results.get(0).at("/values/thetaUncapped/value").doubleValue())
                .isEqualTo(ExceedanceIndex.intervals().estimate(INDEPENDENT).uncapped());
    }

    @Test
    void nanosecondsAsNumbersKeepTheirOrder() throws IOException {
        Path file = file(
                "key,t,x", INDEPENDENT.length, i -> "a," + (1_700_000_000_000_000_000L + i) + "," + INDEPENDENT[i]);
        assertThat(results(INTERVALS, shuffled(file, "key string, t long, x double"), "key", "t", "x")
                        .get(0)
                        .at("/values/thetaUncapped/value")
                        .doubleValue())
                .isEqualTo(ExceedanceIndex.intervals().estimate(INDEPENDENT).uncapped());
    }

    @Test
    void rowsOfOneTimeMakeNoClustersAndAreAnnounced() throws IOException {
        Path file =
                file("key,t,x", INDEPENDENT.length, i -> "a," + LocalDate.ofEpochDay(i / 100) + "," + INDEPENDENT[i]);
        Dataset<Row> table = shuffled(file, "key string, t date, x double");
        List<JsonNode> results = results(INTERVALS, table, "key", "t", "x");
        assertThat(results).isEqualTo(results(INTERVALS, table.orderBy("x").coalesce(1), "key", "t", "x"));
        assertThat(results.get(0).at("/values/theta/value").doubleValue()).isGreaterThan(0.8);
        assertThat(results.get(0).findValuesAsText("code")).contains("tied-times");
    }

    @Test
    void aWrongCallIsRefusedOnTheDriverAndARemedyNamesAMethod() throws IOException {
        Dataset<Row> table =
                shuffled(file("key,t,x", 500, i -> "a," + i + "," + INDEPENDENT[i]), "key string, t int, x double");
        assertThatThrownBy(() -> INTERVALS.by(table, "key", "date", "x"))
                .isInstanceOf(SettingException.class)
                .hasMessageContaining("key, t, x");
        assertThatThrownBy(() -> INTERVALS.with("k", "3").by(table, "key", "t", "x"))
                .isInstanceOf(SettingException.class);
        assertThat(EvtSpark.of(Request.pointProcess())
                        .by(table, "key", "t", "x")
                        .first()
                        .<String>getAs("error"))
                .contains("withValuesPerYear");
    }
}

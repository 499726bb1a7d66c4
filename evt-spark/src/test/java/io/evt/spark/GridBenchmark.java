package io.evt.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.evt.analysis.Request;
import io.evt.io.Preparation;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;

/** Times Spark on the grid that {@code benchmarks/run jobs} writes, from the start of its session. {@code benchmarks/run spark} runs it. */
class GridBenchmark {
    @Test
    void answersEveryCell() throws Exception {
        Path data = Path.of("../benchmarks/target/data");
        long start = System.nanoTime();
        try (SparkSession spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.ui.enabled", "false")
                .getOrCreate()) {
            Dataset<Row> grid = spark.read()
                    .option("header", true)
                    .schema("cell string, year int, value double")
                    .csv(data.resolve("grid.csv").toString());
            long cells = EvtSpark.of(Request.levels())
                    .withPreparation(Preparation.ofValues().withValuesPerYear(1))
                    .by(grid, "cell", "year", "value")
                    .where("quantity = 'shape' and status = 'ok'")
                    .count();
            assertThat(cells).isEqualTo(100_000);
            Files.writeString(
                    data.resolve("spark.txt"),
                    "Spark on local[2]: " + Math.round(1e9 * cells / (System.nanoTime() - start))
                            + " series a second\n");
        }
    }
}

package io.evt.app.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.evt.analysis.Analyst;
import io.evt.analysis.Request;
import io.evt.app.Call;
import io.evt.core.law.Gev;
import io.evt.core.outcome.Analysis;
import io.evt.core.resampling.Seeds;
import io.evt.estimators.fit.IntervalMethod;
import io.evt.io.SeriesReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** More series than one batch holds. */
class ManySeriesTest {
    private static final int SERIES = 1001;
    private static final String CALL = "fit gev {} --each-column --per-year 1 --interval delta --resamples 0";

    @TempDir
    static Path folder;

    private static Path file;

    @BeforeAll
    static void write() throws IOException {
        double[] values = new Gev(10, 2, 0).sample(40 * SERIES, Seeds.stream(1, 0));
        file = Files.write(
                folder.resolve("many.csv"),
                IntStream.rangeClosed(-1, 39)
                        .mapToObj(row -> IntStream.range(0, SERIES)
                                .mapToObj(i -> row < 0
                                        ? "s" + i
                                        : i == SERIES - 1 ? "3" : Float.toString((float) values[40 * i + row]))
                                .collect(Collectors.joining(",")))
                        .toList());
    }

    @Test
    void batchesJoinIntoOneDocument() {
        Call call = Call.of(CALL + " --format json", file);
        assertThat(call.status()).isEqualTo(1);
        assertThat(call.err())
                .containsOnlyOnce("Read 1001 series, s0 to s1000: 40040 values")
                .contains("error: s1000: The series is constant");
        JsonNode results = call.json().get("results");
        assertThat(results.findValuesAsText("series"))
                .isEqualTo(IntStream.range(0, SERIES).mapToObj(i -> "s" + i).toList());
        assertThat(results.get(999))
                .isEqualTo(Call.of(CALL.replace("--each-column", "--column s999") + " --format json", file)
                        .json()
                        .at("/results/0"));
    }

    @Test
    void csvHasOneHeader() {
        assertThat(Call.of(CALL + " --format csv", file).out())
                .containsOnlyOnce("series,method")
                .contains("\ns1000,gev,failed");
        assertThat(Call.of(CALL + " --format csv --table returnLevels", file)
                        .out()
                        .lines())
                .hasSize(1 + 5 * (SERIES - 1));
    }

    @Test
    void progressRisesThroughAllTheBatches() {
        List<Double> shares = new ArrayList<>();
        Iterator<Analysis> batches = Analyst.withDefaults()
                .withProgress(shares::add)
                .runInBatches(
                        Request.gev().withResamples(0).withIntervals(IntervalMethod.DELTA),
                        SeriesReader.withDefaults().withEachColumn().read(file).subjects());
        assertThat(batches.next().outcomes()).hasSize(1000);
        assertThat(shares).isSorted().doesNotContain(1.0);
        assertThat(batches.next().outcomes()).hasSize(1);
        assertThat(batches).isExhausted();
        assertThat(shares).isSorted().endsWith(1.0);
    }
}

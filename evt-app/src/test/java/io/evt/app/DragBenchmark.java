package io.evt.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.evt.core.law.Gpd;
import io.evt.core.resampling.Seeds;
import io.evt.core.series.OrderStatistics;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times a drag of the threshold on 100 years of daily values, from each move of the pointer to the frame that shows its fit. */
class DragBenchmark {
    private static final int MOVES = 200;

    @Test
    void drag(@TempDir Path folder) throws Exception {
        RandomGenerator random = Seeds.stream(1, 0);
        Path file = Files.write(
                folder.resolve("rain.csv"),
                Stream.concat(
                                Stream.of("date,rain"),
                                IntStream.range(0, 36_525)
                                        .mapToObj(day -> LocalDate.of(1920, 1, 1)
                                                        .plusDays(day) + ","
                                                + (random.nextDouble() < 0.6
                                                        ? 0
                                                        : Math.rint(10 * new Gpd(0, 6, 0.1).sample(random)) / 10)))
                        .toList());
        try (Browser browser = new Browser(folder);
                Served server = new Served(folder.resolve("server"))) {
            browser.open(server.address);
            browser.await("document.body?.dataset.ready");
            browser.upload("#file", file);
            browser.await(
                    "$('#threshold-charts .plot.x canvas') && $('#answers-view .figures div') && !$('.activity progress')");
            browser.evaluate("""
                    window.times = [];
                    document.addEventListener('pointermove', (event) => { window.moved = event.timeStamp; }, true);
                    $('#explore-view').addEventListener('shown', () => requestAnimationFrame(() => setTimeout(() => {
                      times.push(performance.now() - window.moved);
                      window.drawn?.();
                    })));""");
            // From the top tenth of the values to about the top hundred, and back.
            double[] low = browser.point("#threshold-charts .plot.x", 0.2, 0.5);
            double[] high = browser.point("#threshold-charts .plot.x", 0.8, 0.5);
            browser.mouse("mousePressed", low);
            for (int move = 1; move <= MOVES; move++) {
                // Polling would take a core from the work that is timed.
                browser.evaluate(
                        "new Promise((done) => { window.drawn = done; if (times.length >= " + move + ") done(); })");
                browser.mouse(
                        "mouseMoved", low[0] + (high[0] - low[0]) * (1 - Math.abs(1 - move % 100 / 50.0)), low[1]);
            }
            browser.await("times.length > " + MOVES);
            double[] times = StreamSupport.stream(
                            browser.evaluate("times.slice(1)").spliterator(), false)
                    .mapToDouble(JsonNode::doubleValue)
                    .toArray();
            double slow = OrderStatistics.quantile(times, 0.95);
            assertThat(browser.complaints()).isEmpty();
            System.out.printf(
                    Locale.ROOT,
                    "%n| Work | Median | 95th percentile | Target |%n|---|---|---|---|%n| A drag on 100 years of daily values | %.0f ms | %.0f ms | 100 ms%s |%n",
                    OrderStatistics.quantile(times, 0.5),
                    slow,
                    slow < 100 ? "" : ", **missed**");
        }
    }
}

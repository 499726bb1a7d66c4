package io.evt.app;

import static io.evt.testing.Tolerances.assertFitted;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.process.Processes;
import io.evt.core.resampling.Seeds;
import io.evt.testing.Data;
import io.evt.testing.Reference;
import io.evt.testing.Slow;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the linked image as a user would. */
class ImageIT {
    static final Path LAUNCHER = Data.ROOT.resolve("evt-app/target/image/bin/evt");

    @TempDir
    Path folder;

    private String javaOptions = "";

    private Call run(String line, Path... paths) throws IOException, InterruptedException {
        Path link = folder.resolve("a link to evt");
        if (!Files.exists(link)) {
            Files.createSymbolicLink(link, LAUNCHER);
        }
        List<String> command = new ArrayList<>(List.of(link.toString()));
        command.addAll(Call.words(line, paths));
        ProcessBuilder process = new ProcessBuilder(command).directory(folder.toFile());
        process.environment().put("EVT_JAVA_OPTS", javaOptions);
        return Call.ofProcess(process);
    }

    @Test
    @Slow
    void theReadmeCommandWritesASelfContainedReport() throws Exception {
        Call call = run("report {} --prices", Data.example("sp500.csv")).succeeded();
        assertThat(call.out())
                .contains(
                        "Large losses come in clusters", "An episode of losses", "probably heavy", "sp500-report.html");
        String html = Files.readString(folder.resolve("sp500-report.html"));
        assertThat(html)
                .contains("The two max-spectra", "Kruskal–Wallis", "GPD fit")
                .doesNotContain("<script src", "<link rel=\"stylesheet");
    }

    @Test
    void theModulePathGivesTheSameResultsAsTheClassPath() throws Exception {
        for (String command : List.of("theta", "tail", "risk")) {
            String line = command + " {} --prices --last 1000 --method all --format json";
            assertThat(run(line, Data.example("sp500.csv")).succeeded().out())
                    .isEqualTo(Call.of(line, Data.example("sp500.csv")).out());
        }
    }

    @Test
    void failuresReachTheExitStatus() throws Exception {
        run("theta absent.csv").refused(1, "absent.csv");
        run("thetta").refused(2, "theta");
    }

    @Test
    void outputIsTheSameInAnyLocaleAndZone() throws Exception {
        String line = "fit gev {} --prices --block quarter --details";
        String expected = run(line, Data.example("sp500.csv")).succeeded().out();
        javaOptions = "-Duser.language=tr -Duser.country=TR -Duser.timezone=Pacific/Apia -Dfile.encoding=ISO-8859-9";
        assertThat(run(line, Data.example("sp500.csv")).succeeded().out()).isEqualTo(expected);
        assertThat(run("theta {} --prices --format csv", Data.example("sp500.csv"))
                        .succeeded()
                        .out())
                .contains("close,auto,ok,5104,theta,,0.");
    }

    @Test
    void aWorkbookIsReadOnTheModulePath() throws Exception {
        Path file = folder.resolve("levels.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Levels");
            double[] levels = Data.column(Data.example("portpirie.csv"), 1);
            IntStream.range(0, levels.length).forEach(row -> sheet.value(row, 0, levels[row]));
        }
        assertFitted(
                run("fit gev {} --format json", file).succeeded().number("/values/shape/value"),
                Reference.own("gev").number("shape"));
    }

    @Test
    @Slow
    void tenMillionRowsFitInHalfAGigabyteAndLessHeapGivesAdvice() throws Exception {
        Path file = folder.resolve("long.csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("timestamp,x\n");
            double[] values = Processes.armax(0.5, 1).sample(10_000_000, Seeds.stream(1, 0));
            for (int t = 0; t < values.length; t++) {
                out.write(1_000_000_000 + t + "," + (long) (1e4 * values[t]) + "\n");
            }
        }
        javaOptions = "-Xmx512m";
        assertThat(run("theta {} --method max-spectrum --set outer=20 --format json", file)
                        .succeeded()
                        .number("/values/theta/value"))
                .isCloseTo(0.5, within(0.05));
        javaOptions = "-Xmx48m";
        run("theta {}", file).refused(1, "Out of memory", "EVT_JAVA_OPTS");
    }
}

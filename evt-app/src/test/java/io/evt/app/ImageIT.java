package io.evt.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.evt.testing.Data;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the linked image as a user would. */
class ImageIT {
    static final Path LAUNCHER = Data.ROOT.resolve("evt-app/target/image/bin/evt");

    @TempDir
    Path folder;

    private Call run(String line, Path... paths) throws IOException, InterruptedException {
        Path link = folder.resolve("a link to evt");
        if (!Files.exists(link)) {
            Files.createSymbolicLink(link, LAUNCHER);
        }
        List<String> command = new ArrayList<>(List.of(link.toString()));
        command.addAll(Call.words(line, paths));
        return Call.ofProcess(new ProcessBuilder(command).directory(folder.toFile()));
    }

    @Test
    void theReadmeCommandWritesASelfContainedReport() throws Exception {
        Call call = run("report {} --prices", Data.example("sp500.csv")).succeeded();
        assertThat(call.out()).contains("Large losses come in clusters of about", "sp500-report.html");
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
}

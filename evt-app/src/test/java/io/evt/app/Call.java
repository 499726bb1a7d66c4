package io.evt.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.evt.app.command.Evt;
import io.evt.app.output.Console;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** One call of the command line, with what it printed. */
public record Call(int status, String out, String err) {

    /** Runs in this process. Words are split at spaces; each {} stands for the next path. */
    public static Call of(String line, Path... paths) {
        return withInput(new byte[0], line, paths);
    }

    public static Call withInput(byte[] input, String line, Path... paths) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Evt.run(
                new Console(new ByteArrayInputStream(input), new PrintWriter(out), new PrintWriter(err), false),
                words(line, paths).toArray(String[]::new));
        return new Call(status, out.toString(), err.toString());
    }

    /** Runs a program in a process of its own. */
    public static Call ofProcess(ProcessBuilder process) throws IOException, InterruptedException {
        // These runs are short, and the optimising compiler would only take a core from the other tests.
        process.environment().putIfAbsent("EVT_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        Path out = Files.createTempFile("evt", ".out");
        Path err = Files.createTempFile("evt", ".err");
        try {
            int status = process.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start()
                    .waitFor();
            return new Call(status, Files.readString(out), Files.readString(err));
        } finally {
            Files.delete(out);
            Files.delete(err);
        }
    }

    public static List<String> words(String line, Path... paths) {
        Iterator<Path> next = List.of(paths).iterator();
        return Arrays.stream(line.split(" ", -1))
                .map(word -> word.equals("{}") ? next.next().toString() : word)
                .toList();
    }

    public Call succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }

    /** Checks for a clean refusal: this status, these words, and no stack trace. */
    public Call refused(int expectedStatus, String... words) {
        assertThat(status).as(err).isEqualTo(expectedStatus);
        assertThat(err).contains("error: ").contains(words).doesNotContain("Exception", "\tat ");
        return this;
    }

    public JsonNode json() {
        try {
            return new ObjectMapper().readTree(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the number at a path within the first result, such as "/values/theta/value". */
    public double number(String pointer) {
        JsonNode node = json().requiredAt("/results/0" + pointer);
        assertThat(node.isNumber()).as("%s is %s", pointer, node).isTrue();
        return node.doubleValue();
    }
}

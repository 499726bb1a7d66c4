package io.evt.app.command;

import io.evt.analysis.Request;
import io.evt.core.result.SettingException;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The holdings of a portfolio, written out or in a file. */
final class WeightOptions {
    private static final long LARGEST_FILE = 1 << 24;

    @Option(
            names = "--weights",
            paramLabel = "A=W,B=W|FILE",
            order = 9,
            description =
                    "A portfolio: each series' share of its value, negative if short; or a file with a name and a weight on each line.")
    @Nullable
    String given;

    private final Map<String, Double> weights = new LinkedHashMap<>();
    private boolean readsFiles = true;

    /** Makes a command take its weights only as a list, however deep among its options they lie. */
    static void forbidFiles(CommandSpec command) {
        if (command.userObject() instanceof WeightOptions options) {
            options.readsFiles = false;
        }
        command.mixins().values().forEach(WeightOptions::forbidFiles);
    }

    /** Returns the weights by name; none if there is no portfolio. */
    Map<String, Double> weights() {
        if (given != null && weights.isEmpty()) {
            weights.putAll(
                    !readsFiles || (given.contains("=") && !new File(given).isFile())
                            ? Holdings.ofList(given)
                            : Holdings.ofTable(text(given)));
            if (weights.isEmpty()) {
                throw new SettingException("--weights names no holding. Write them as A=0.6,B=0.4.");
            }
        }
        return weights;
    }

    private static String text(String name) {
        File file = new File(name);
        if (!file.isFile() || file.length() > LARGEST_FILE) {
            throw new SettingException("There is no file of weights %s. Name one, or list them as A=0.6,B=0.4.", name);
        }
        try {
            return new String(Files.readAllBytes(file.toPath()), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new SettingException("The weights in %s cannot be read. Check the file.", name);
        }
    }

    /** Returns the file of the weights, if they are in one. */
    Stream<Path> file() {
        return Stream.ofNullable(given)
                .map(File::new)
                .filter(file -> readsFiles && file.isFile())
                .map(File::toPath);
    }

    Request applyTo(Request request) {
        return given == null ? request : request.withWeights(weights());
    }
}

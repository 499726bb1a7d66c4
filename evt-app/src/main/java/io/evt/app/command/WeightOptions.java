package io.evt.app.command;

import io.evt.analysis.Request;
import io.evt.core.result.SettingException;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The holdings of a portfolio, written out or in a file. */
final class WeightOptions {
    private static final long LARGEST_FILE = 1 << 24;
    private static final Pattern HOLDING = Pattern.compile(
            "\"?(.*?)\"?\\s*[=,;\\s]\\s*\"?([-+]?(?:\\d+[.,]?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*(%?)\"?");

    @Option(
            names = "--weights",
            paramLabel = "A=W,B=W|FILE",
            order = 9,
            description =
                    "A portfolio: each series' share of its value, negative if short; or a file with a name and a weight on each line.")
    @Nullable
    String given;

    private final Map<String, Double> weights = new LinkedHashMap<>();

    /** Returns the weights by name; none if there is no portfolio. */
    Map<String, Double> weights() {
        if (given != null && weights.isEmpty()) {
            boolean inline = given.contains("=") && !new File(given).isFile();
            List<String> entries = (inline ? Arrays.stream(given.split(",", -1)) : lines(given))
                    .map(String::strip)
                    .filter(entry -> !entry.isEmpty() && !entry.startsWith("#"))
                    .toList();
            boolean headed = !inline && entries.size() > 1 && !entries.get(0).matches(".*\\d.*");
            entries.stream().skip(headed ? 1 : 0).forEach(this::add);
            if (weights.isEmpty()) {
                throw new SettingException("--weights names no holding. Write them as A=0.6,B=0.4.");
            }
        }
        return weights;
    }

    private void add(String entry) {
        Matcher holding = HOLDING.matcher(entry);
        if (!holding.matches() || holding.group(1).isBlank()) {
            throw new SettingException("The holding '%s' is not a name and a weight, such as A=0.6.", entry);
        }
        double weight = Double.parseDouble(holding.group(2).replace(',', '.'))
                / (holding.group(3).isEmpty() ? 1 : 100);
        if (weights.put(holding.group(1), weight) != null) {
            throw new SettingException("--weights names %s twice. Add its weights up.", holding.group(1));
        }
    }

    private static Stream<String> lines(String name) {
        File file = new File(name);
        if (!file.isFile() || file.length() > LARGEST_FILE) {
            throw new SettingException("--weights is neither a list such as A=0.6,B=0.4 nor a small file: %s.", name);
        }
        try {
            return new String(Files.readAllBytes(file.toPath()), StandardCharsets.UTF_8)
                    .replace("\uFEFF", "")
                    .lines();
        } catch (IOException e) {
            throw new SettingException("The weights in %s cannot be read. Check the file.", name);
        }
    }

    Request applyTo(Request request) {
        return given == null ? request : request.withWeights(weights());
    }
}

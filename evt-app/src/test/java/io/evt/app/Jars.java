package io.evt.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.evt.testing.Data;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compiles and packs code as its author would, against the built modules. */
final class Jars {
    private Jars() {}

    /** Returns the library modules and what they need. */
    static String platform() throws IOException {
        try (Stream<Path> libraries = Files.list(Data.ROOT.resolve("examples/embedding/target/lib"))) {
            return libraries.map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        }
    }

    static void run(String tool, List<String> arguments) {
        StringWriter log = new StringWriter();
        assertThat(ToolProvider.findFirst(tool)
                        .orElseThrow()
                        .run(new PrintWriter(log, true), new PrintWriter(log, true), arguments.toArray(String[]::new)))
                .as("%s", log)
                .isZero();
    }

    /** Writes files, compiles those that are Java, and returns the folder of the classes and the other files. */
    static Path compile(Path scratch, Map<String, String> files, Path... dependencies) throws IOException {
        Path classes = Files.createTempDirectory(scratch, "classes");
        String path = Stream.concat(
                        Stream.of(platform()), Arrays.stream(dependencies).map(Path::toString))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> arguments = new ArrayList<>(List.of(
                "--release",
                "17",
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-d",
                classes.toString(),
                files.containsKey("module-info.java") ? "-p" : "-cp",
                path));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path target = classes.resolve(file.getKey());
            Files.createDirectories(target.getParent());
            Files.writeString(target, file.getValue());
            if (file.getKey().endsWith(".java")) {
                arguments.add(target.toString());
            }
        }
        run("javac", arguments);
        return classes;
    }

    static Path pack(Path classes, Path jar) throws IOException {
        Files.createDirectories(jar.getParent());
        run("jar", List.of("cf", jar.toString(), "-C", classes.toString(), "."));
        return jar;
    }
}

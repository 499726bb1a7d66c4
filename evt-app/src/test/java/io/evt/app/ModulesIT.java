package io.evt.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.evt.testing.Data;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an embedder sees: the modules' boundaries, their Javadoc, the example and the guide. */
class ModulesIT {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final List<String> LIBRARIES = List.of("core", "spi", "estimators", "acd", "risk");

    @TempDir
    Path folder;

    private static ModuleDescriptor descriptor(String module) {
        return ModuleFinder.of(Data.ROOT.resolve("evt-" + module + "/target/classes"))
                .findAll()
                .iterator()
                .next()
                .descriptor();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "core|.law .process .resampling .result .series .spectrum|commons.math3 ejml.core ejml.ddense org.jspecify org.slf4j",
                "spi|.|io.evt.core",
                "estimators|.explore .fit .study .tail .theta .threshold|commons.math3 io.evt.spi",
                "acd|.duration .hawkes .poisson|commons.math3 io.evt.estimators",
                "risk|.backtest .episode .forecast .garch|commons.math3 io.evt.acd",
                "app|''|ch.qos.logback.classic ch.qos.logback.core ch.randelshofer.fastdoubleparser com.fasterxml.jackson.core com.samskivert.jmustache de.siegmar.fastcsv info.picocli io.evt.risk org.dhatim.fastexcel.reader org.slf4j"
            })
    void exportsAndRequiresArePinned(String module, String exports, String requires) {
        ModuleDescriptor descriptor = descriptor(module);
        assertThat(descriptor.exports().stream()
                        .filter(export -> !export.isQualified())
                        .map(export -> export.source().equals(descriptor.name())
                                ? "."
                                : export.source().replace(descriptor.name(), ""))
                        .sorted()
                        .collect(Collectors.joining(" ")))
                .isEqualTo(exports);
        assertThat(descriptor.requires().stream()
                        .map(ModuleDescriptor.Requires::name)
                        .filter(name -> !name.equals("java.base"))
                        .sorted()
                        .collect(Collectors.joining(" ")))
                .isEqualTo(requires);
    }

    @Test
    void everyExportedTypeHasJavadocAndEveryLibraryItsJars() throws IOException {
        Pattern undocumented = Pattern.compile(
                "(?<!\\*/\\n)^ *public (?:\\w+ )*(?:class|record|enum|interface) \\w+", Pattern.MULTILINE);
        for (String module : LIBRARIES) {
            for (ModuleDescriptor.Exports export : descriptor(module).exports()) {
                for (File file : Data.ROOT
                        .resolve("evt-" + module + "/src/main/java/"
                                + export.source().replace('.', '/'))
                        .toFile()
                        .listFiles(File::isFile)) {
                    assertThat(Files.readString(file.toPath()).replaceAll("(?m)^ *@FunctionalInterface\n", ""))
                            .as(file.getName())
                            .doesNotContainPattern(undocumented);
                }
            }
            assertThat(Data.ROOT.resolve("evt-" + module + "/target"))
                    .isDirectoryContaining("glob:**-sources.jar")
                    .isDirectoryContaining("glob:**-javadoc.jar");
        }
    }

    @Test
    void theEmbeddingExampleRunsOnBothPathsWithoutTheAppsLibraries() throws Exception {
        Path target = Data.ROOT.resolve("examples/embedding/target");
        assertThat(target.resolve("lib")).isDirectoryNotContaining("regex:.*/(picocli|logback|evt-app|evt-risk)[^/]*");
        String jars = target.resolve("evt-example-embedding.jar") + File.pathSeparator + target.resolve("lib");
        String main = "org.example.embedding.SeaLevels";
        for (List<String> launch : List.of(
                List.of(JAVA, "-p", jars, "-m", "org.example.embedding/" + main),
                List.of(JAVA, "-cp", jars + "/*", main))) {
            List<String> command = Stream.concat(
                            launch.stream(),
                            Stream.of(Data.example("portpirie.csv").toString()))
                    .toList();
            assertThat(Call.ofProcess(new ProcessBuilder(command)).succeeded().out())
                    .contains("100-year level 4.69 (4.49 to 5.26)");
        }
    }

    @Test
    void theGuidesCodeCompilesAndItsAssertionsHold() throws Exception {
        List<String> blocks = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Data.ROOT.resolve("docs/embedding.md"))
                        + Files.readString(Data.ROOT.resolve("README.md")))
                .results()
                .map(block -> "{" + block.group(1) + "}")
                .toList();
        assertThat(blocks).hasSizeGreaterThan(2);
        String imports = LIBRARIES.stream()
                .flatMap(module -> descriptor(module).exports().stream())
                .map(export -> "import " + export.source() + ".*;")
                .collect(Collectors.joining());
        Path classes = Jars.compile(
                folder,
                Map.of(
                        "Guide.java",
                        imports + "public class Guide { public static void main(String[] a) {"
                                + String.join("\n", blocks) + "}}"));
        Call.ofProcess(new ProcessBuilder(JAVA, "-ea", "-cp", classes + File.pathSeparator + Jars.platform(), "Guide"))
                .succeeded();
    }
}

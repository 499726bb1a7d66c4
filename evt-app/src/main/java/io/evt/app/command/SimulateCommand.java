package io.evt.app.command;

import io.evt.app.analysis.Defaults;
import io.evt.app.analysis.Figures;
import io.evt.app.output.Grid;
import io.evt.app.output.Json;
import io.evt.app.output.OutputFile;
import io.evt.core.process.RandomProcess;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.Require;
import io.evt.core.result.SettingException;
import io.evt.estimators.named.NamedProcess;
import io.evt.spi.Settings;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "simulate",
        description = {
            "Write a simulated series as CSV. Its true theta and shape go to standard error.",
            "Without PROCESS, list the processes and their parameters."
        },
        footer = "  evt simulate armax -n 20 --set b=0.8")
final class SimulateCommand extends BaseCommand {
    private static final int MOST_VALUES = 100_000_000;

    @Parameters(index = "0", arity = "0..1", paramLabel = "PROCESS", description = "The process.")
    @Nullable
    String id;

    @Option(
            names = {"-n", "--n", "--length"},
            paramLabel = "N",
            order = 1,
            description = "The number of values (default: 8192).")
    int length = Defaults.LENGTH;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            order = 2,
            description = "A parameter of the process; may be repeated.")
    Map<String, String> parameters = new LinkedHashMap<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.csv",
            order = 3,
            description = "Write to a file in place of standard output.")
    @Nullable
    Path target;

    static Optional<NamedProcess> find(String id) {
        return NamedProcess.all().stream()
                .filter(process -> process.id().equals(id))
                .findFirst();
    }

    static String ids() {
        return NamedProcess.all().stream().map(NamedProcess::id).collect(Collectors.joining(", "));
    }

    static int checkedLength(int length) {
        if (Require.atLeast("-n", length, 1) > MOST_VALUES) {
            throw new SettingException("-n can be at most %d, but is %d.", MOST_VALUES, length);
        }
        return length;
    }

    @Override
    int run() {
        if (id == null) {
            List<List<String>> rows = new ArrayList<>();
            for (NamedProcess process : NamedProcess.all()) {
                rows.add(List.of(process.id(), process.description()));
                process.parameters()
                        .forEach(parameter -> rows.add(List.of(
                                "",
                                "  --set " + parameter.name()
                                        + parameter
                                                .defaultValue()
                                                .map(value ->
                                                        "=" + value.toString().replaceAll("[\\[\\] ]", ""))
                                                .orElse("")
                                        + ": " + parameter.description())));
            }
            new Grid(rows).print(console().out());
            return 0;
        }
        String name = id;
        NamedProcess named = find(name)
                .orElseThrow(() -> new SettingException("There is no process '%s'. Choose from: %s.", name, ids()));
        RandomProcess process = named.factory()
                .apply(MethodOptions.with(Settings.withDefaults(), parameters).checkedAgainst(named.parameters()));
        double[] values = process.sample(checkedLength(length), Seeds.stream(seed, -1));
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new SettingException("The tail is so heavy that the values overflow. Choose a lighter one.");
        }
        console()
                .note("Simulated " + length + " values of " + id + ": theta " + known(process.theta()) + ", shape "
                        + known(process.shape()) + ".");
        Consumer<PrintWriter> writer = out -> {
            out.print("value\n");
            Arrays.stream(values).forEach(value -> out.print(Json.number(value) + "\n"));
        };
        if (target == null) {
            writer.accept(console().out());
        } else {
            OutputFile.check(target, null);
            OutputFile.write(target, writer);
        }
        return 0;
    }

    private static String known(OptionalDouble value) {
        return value.isPresent() ? Figures.of(value.getAsDouble()) : "unknown";
    }
}

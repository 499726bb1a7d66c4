package io.evt.app.command;

import io.evt.spi.Catalog;
import io.evt.spi.Parameter;
import io.evt.spi.Settings;
import io.evt.spi.Target;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The methods to run, and their own parameters. */
final class MethodOptions {
    @Option(
            names = "--method",
            split = ",",
            paramLabel = "ID",
            order = 1,
            description = "Methods, or 'all'. 'evt methods' lists them.")
    List<String> ids = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            order = 2,
            description = "A parameter of a method; may be repeated.")
    Map<String, String> parameters = new LinkedHashMap<>();

    List<Catalog.Entry> choose(Catalog catalog, Target target, String defaultId) {
        List<String> chosen = ids.isEmpty() ? List.of(defaultId) : ids;
        return chosen.stream()
                .flatMap(
                        id -> id.equals("all") ? catalog.entries(target).stream() : Stream.of(catalog.find(target, id)))
                .distinct()
                .toList();
    }

    /** Adds the parameters to settings. Each must belong to at least one of the methods. */
    Settings apply(Settings settings, List<Catalog.Entry> methods) {
        return apply(settings, methods, List.of());
    }

    /** Adds the parameters to settings, when some may also belong to something other than a method. */
    Settings apply(Settings settings, List<Catalog.Entry> methods, List<Parameter<?>> others) {
        List<Parameter<?>> declared = new ArrayList<>(others);
        methods.forEach(entry -> declared.addAll(entry.method().parameters()));
        return with(settings, parameters).checkedAgainst(declared);
    }

    static Settings with(Settings settings, Map<String, String> parameters) {
        Settings applied = settings;
        for (Map.Entry<String, String> parameter : parameters.entrySet()) {
            applied = applied.with(parameter.getKey(), parameter.getValue());
        }
        return applied;
    }
}

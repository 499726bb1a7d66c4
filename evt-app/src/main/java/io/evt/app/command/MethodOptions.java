package io.evt.app.command;

import io.evt.analysis.Request;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    Request applyTo(Request request) {
        Request applied = request.withMethods(Given.words(ids));
        for (Map.Entry<String, String> parameter : parameters.entrySet()) {
            applied = applied.withParameter(parameter.getKey(), parameter.getValue());
        }
        return applied;
    }
}

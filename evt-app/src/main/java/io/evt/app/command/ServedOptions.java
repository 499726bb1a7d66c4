package io.evt.app.command;

import io.evt.core.result.SettingException;
import io.evt.io.format.Json;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options that a request to the server may set, and their words on a command line. */
public final class ServedOptions {
    /** The server's own, and those that would make a command print something else. Any option that is a path is refused too. */
    private static final Set<String> RESERVED = Set.of("--threads", "--help", "--version");

    /** The most that a request may ask for, of what takes memory in proportion. */
    private static final Map<String, Integer> MOST =
            Map.of("--resamples", 20_000, "--paths", 1_000_000, "--horizon", 1000);

    /** The workbench sets these itself. */
    private static final Set<String> OF_OUTPUT = Set.of("--format", "--details", "--table");

    private static final int MOST_LISTED = 200;

    private static final List<String> COMMANDS = Commands.names().stream()
            .filter(name -> Commands.create(name) instanceof InputCommand)
            .toList();

    private ServedOptions() {}

    /** Returns the commands that read a file, by their words. */
    public static List<String> commands() {
        return COMMANDS;
    }

    private static boolean isAllowed(OptionSpec option) {
        return !RESERVED.contains(option.longestName())
                && !List.of(option.auxiliaryTypes()).contains(Path.class);
    }

    /** Returns the words of one option; none for a switch that is off. With {@code joined}, no value can be taken for an option. */
    static List<String> words(CommandSpec command, String name, String value, boolean joined) {
        String flag = "--" + name;
        OptionSpec option = command.optionsMap().get(flag);
        if (option == null || !isAllowed(option)) {
            throw new SettingException(
                    option == null
                            ? "The command has no option '%{option}'."
                            : "A request cannot set '%{option}': files, plugins and threads are the server's own.",
                    name);
        }
        if (option.arity().max() == 0) {
            if (!value.matches("(?i)|true|false|1|0")) {
                throw new SettingException("The switch %{option} is true or false, but is '%{value}'.", name, value);
            }
            return value.matches("(?i)false|0") ? List.of() : List.of(flag);
        }
        Integer most = MOST.get(flag);
        if (most != null
                && Given.number(value.strip()).filter(count -> count <= most).isEmpty()) {
            throw new SettingException(
                    "The server takes a number up to %{limit} for %{option}. For more, use the command line.",
                    most, name);
        }
        if (value.chars().filter(character -> character == ',').count() >= MOST_LISTED) {
            throw new SettingException(
                    "The server takes a list of up to %{limit} for %{option}. For more, use the command line.",
                    MOST_LISTED, name);
        }
        return joined || value.startsWith("-") ? List.of(flag + "=" + value) : List.of(flag, value);
    }

    /** Returns each command with its options, and the options of the input, for a page to make its controls from. */
    public static Map<String, Object> describe() {
        Set<String> ofInput = new CommandLine(new InputOptions())
                .getCommandSpec()
                .optionsMap()
                .keySet();
        List<Map<String, Object>> commands = new ArrayList<>();
        for (String name : commands()) {
            BaseCommand command = Commands.create(name);
            CommandSpec spec = new CommandLine(command).getCommandSpec();
            commands.add(Json.object(
                    "name",
                    name,
                    "together",
                    command instanceof PanelCommand,
                    "options",
                    describe(spec, flag -> !ofInput.contains(flag) && !OF_OUTPUT.contains(flag))));
        }
        return Json.object(
                "commands",
                commands,
                "input",
                describe(new CommandLine(new ExploreCommand()).getCommandSpec(), ofInput::contains));
    }

    private static List<Map<String, Object>> describe(CommandSpec command, Predicate<String> wanted) {
        return command.options().stream()
                .filter(option -> isAllowed(option) && wanted.test(option.longestName()))
                .sorted(Comparator.comparingInt(OptionSpec::order))
                .map(option -> Json.object(
                        "name", option.longestName().substring(2),
                        "label", option.arity().max() == 0 ? "" : option.paramLabel(),
                        "required", option.required(),
                        "description", String.join(" ", option.description()).replace("%%", "%")))
                .toList();
    }
}

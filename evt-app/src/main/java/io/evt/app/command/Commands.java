package io.evt.app.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** The tree of commands. Reading a command's options takes time, so only the one that is called is built. */
final class Commands {
    private static final String FIT = "fit";

    /** Some commands, by their words, under the question that they answer. */
    record Group(String heading, String... names) {}

    static final List<Group> GROUPS = List.of(
            new Group("Start here", "report", "serve"),
            new Group(
                    "How bad can the next hundred years be?",
                    "levels",
                    "fit gev",
                    "fit gpd",
                    "fit laws",
                    "fit pp",
                    "fit r-largest",
                    "attribute"),
            new Group(
                    "How bad can tomorrow be, and have the forecasts held?",
                    "risk",
                    "backtest",
                    "validate",
                    "fit garch"),
            new Group("What will a layer of claims cost?", "layer"),
            new Group(
                    "How heavy is the tail, and how do the extremes cluster?",
                    "explore",
                    "tail",
                    "theta",
                    "clusters",
                    "fit acd",
                    "fit hawkes"),
            new Group("Do the extremes of several series come together?", "joint", "fit logistic", "fit conditional"),
            new Group(
                    "Which methods are there, and how good are they?",
                    "methods",
                    "simulate",
                    "study",
                    "study network",
                    "check-plugin"),
            new Group("For the shell", "completion"));

    private static final List<String> NAMES = new ArrayList<>();

    static {
        for (Group group : GROUPS) {
            NAMES.addAll(List.of(group.names()));
        }
    }

    private Commands() {}

    static List<String> names() {
        return List.copyOf(NAMES);
    }

    static BaseCommand create(String name) {
        return switch (name) {
            case "report" -> new ReportCommand();
            case "levels" -> new LevelsCommand();
            case "explore" -> new ExploreCommand();
            case "tail" -> new TailCommand();
            case "theta" -> new ThetaCommand();
            case "joint" -> new JointCommand();
            case "fit gev" -> new GevCommand();
            case "fit gpd" -> new GpdCommand();
            case "fit laws" -> new LawsCommand();
            case "fit pp" -> new PointProcessCommand();
            case "fit r-largest" -> new LargestCommand();
            case "fit acd" -> new AcdCommand();
            case "fit hawkes" -> new HawkesCommand();
            case "fit garch" -> new GarchCommand();
            case "fit logistic" -> new LogisticCommand();
            case "fit conditional" -> new ConditionalCommand();
            case "attribute" -> new AttributeCommand();
            case "layer" -> new LayerCommand();
            case "clusters" -> new ClustersCommand();
            case "risk" -> new RiskCommand();
            case "backtest" -> new BacktestCommand();
            case "validate" -> new ValidateCommand();
            case "serve" -> new ServeCommand();
            case "simulate" -> new SimulateCommand();
            case "study" -> new StudyCommand();
            case "study network" -> new NetworkCommand();
            case "methods" -> new MethodsCommand();
            case "check-plugin" -> new CheckPluginCommand();
            case "completion" -> new CompletionCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** Returns the tree that some arguments need: the command that they name, or else all. */
    static CommandLine tree(Evt top, List<String> arguments) {
        String pair = String.join(" ", arguments.subList(0, Math.min(arguments.size(), 2)));
        String called = NAMES.contains(pair) || arguments.isEmpty() ? pair : arguments.get(0);
        List<String> needed = called.equals("--version") || called.equals("-V")
                ? List.of()
                : NAMES.contains(called)
                        ? NAMES.stream()
                                .filter(name -> (name + " ").startsWith(called + " "))
                                .toList()
                        : NAMES;
        return tree(needed, top);
    }

    static CommandLine tree(List<String> names, Evt top) {
        CommandLine root = new CommandLine(top);
        for (String name : names) {
            CommandLine parent = root;
            if (name.contains(" ")) {
                String first = name.substring(0, name.indexOf(' '));
                if (!root.getSubcommands().containsKey(first)) {
                    root.addSubcommand(first.equals(FIT) ? new FitCommand() : create(first));
                }
                parent = Objects.requireNonNull(root.getSubcommands().get(first));
            }
            parent.addSubcommand(create(name));
        }
        return HelpLayout.applyTo(root)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .registerConverter(Double.class, Commands::number)
                .registerConverter(double.class, Commands::number);
    }

    /** A list is split at its commas, so 1,000 would be taken for a 1 and a 0. */
    private static Double number(String text) {
        if (text.equals("000")) {
            throw new TypeConversionException("a comma separates the numbers of a list. Write 1000, and not 1,000");
        }
        try {
            return Double.valueOf(text);
        } catch (NumberFormatException e) {
            throw new TypeConversionException("'" + text + "' is not a number");
        }
    }
}

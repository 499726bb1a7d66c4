package io.evt.app.command;

import picocli.CommandLine.Command;

@Command(
        name = "fit",
        description = "Fit one model: its parameters, diagnostics and return levels.",
        footer = "  evt fit gev examples/data/portpirie.csv",
        subcommands = {
            GevCommand.class,
            GpdCommand.class,
            LawsCommand.class,
            PointProcessCommand.class,
            LargestCommand.class,
            AcdCommand.class,
            HawkesCommand.class,
            GarchCommand.class,
            LogisticCommand.class,
            ConditionalCommand.class
        })
final class FitCommand {}

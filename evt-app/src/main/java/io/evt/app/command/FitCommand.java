package io.evt.app.command;

import picocli.CommandLine.Command;

@Command(
        name = "fit",
        description = "Fit one model: its parameters, diagnostics and return levels.",
        footer = "  evt fit gev examples/data/portpirie.csv")
final class FitCommand {}

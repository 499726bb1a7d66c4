package io.evt.app.command;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print a script that completes commands and options in bash and zsh.",
        footer = "  source <(evt completion)")
final class CompletionCommand extends BaseCommand {
    @Override
    int run() {
        console().out().print(AutoComplete.bash("evt", Commands.tree(Commands.names(), new Evt(console(), null))));
        return 0;
    }
}

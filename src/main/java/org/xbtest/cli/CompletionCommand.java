package org.xbtest.cli;

import org.xbtest.result.Outcome;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code xbtest completion}. */
@Command(name = "completion", description = "Prints a completion script for bash and zsh: source <(xbtest completion)")
final class CompletionCommand extends Subcommand {
    @Override
    Outcome run(Context context) {
        context.console().write(AutoComplete.bash("xbtest", Subcommand.tree()));
        return Outcome.PASSED;
    }
}

package org.xbtest.cli;

import java.util.Arrays;
import org.xbtest.result.Outcome;
import org.xbtest.result.Release;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code xbtest man}: roff from picocli's model. Its own generator writes AsciiDoc, which would need Ruby to finish. */
@Command(name = "man", description = "Prints the man page: xbtest man | man -l -")
final class ManCommand extends Subcommand {
    private final StringBuilder page = new StringBuilder();

    @Override
    Outcome run(Context context) {
        CommandLine tree = Subcommand.tree();
        page.append(".TH XBTEST 1 \"\" \"xbtest ")
                .append(Release.current().version())
                .append("\"\n");
        page.append(".SH NAME\nxbtest \\- test an FPGA card that carries the xbtest IPs\n.SH SYNOPSIS\n");
        verbatim(tree.getCommandSpec().usageMessage().customSynopsis());
        page.append(".SH OPTIONS\n");
        options(tree.getCommandSpec());
        page.append(".SH COMMANDS\n");
        tree.getSubcommands().forEach((name, command) -> {
            page.append(".SS xbtest ").append(name).append('\n');
            text(String.join(" ", command.getCommandSpec().usageMessage().description()));
            options(command.getCommandSpec());
        });
        page.append(".SH ENVIRONMENT\n");
        item("AMD_XBTEST_LIBS", "Folders of design archives, joined by colons; searched before /opt/amd/aved.");
        item("XBTEST_SYSROOT", "Put in front of every /sys, /dev, /run and /opt path.");
        item("XBTEST_JAVA_OPTS", "Options for Java.");
        item("NO_COLOR", "Turns the colours of the live display off.");
        page.append(".SH EXIT STATUS\n0 if every test passed, else 1.\n.SH EXAMPLES\n");
        verbatim(tree.getCommandSpec().usageMessage().footer());
        context.console().write(page.toString());
        return Outcome.PASSED;
    }

    private void options(CommandSpec command) {
        for (OptionSpec option : command.options()) {
            String value = option.arity().max() > 0 ? " " + option.paramLabel() : "";
            item(String.join(", ", option.names()) + value, String.join(" ", option.description()));
        }
    }

    private void item(String term, String description) {
        page.append(".TP\n.B ");
        text(term);
        text(description);
    }

    private void verbatim(String[] lines) {
        page.append(".nf\n");
        Arrays.stream(lines).map(String::strip).forEach(this::text);
        page.append(".fi\n");
    }

    private void text(String line) {
        page.append("\\&").append(line.replace("\\", "\\e").replace("-", "\\-")).append('\n');
    }
}

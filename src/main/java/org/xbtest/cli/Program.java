package org.xbtest.cli;

import java.util.List;
import java.util.Optional;
import org.xbtest.message.Refusal;
import org.xbtest.report.ConsoleWriter;
import org.xbtest.report.PlainConsole;
import org.xbtest.report.Timestamps;
import org.xbtest.result.Events;
import org.xbtest.result.Origin;
import org.xbtest.result.Outcome;
import org.xbtest.run.RunMessages;
import picocli.CommandLine.Help.Ansi;

/** Reads the command line and does what it says. */
public final class Program {
    /** How long a program that was told to end waits for a reader that is not reading. */
    private static final long LAST_WORDS_MILLIS = 2000;

    private final Host host;
    private final TargetSource targets;
    private final StopRequests stops;

    public Program(Host host, TargetSource targets, StopRequests stops) {
        this.stops = stops;
        this.host = host;
        this.targets = targets;
    }

    /** @return the exit status */
    public int run(String... arguments) {
        List<String> words = List.of(arguments);
        try (ConsoleWriter console = new ConsoleWriter(host.out())) {
            Events events = new Events(0);
            events.add(new PlainConsole(console, Timestamps.NONE, false));
            Outcome outcome;
            try {
                outcome = dispatch(words, new Context(host, console, events, targets, stops));
            } catch (Refusal e) {
                e.reasons().forEach(reason -> events.log(CliMessages.ORIGIN, reason));
                events.log(CliMessages.ORIGIN, CliMessages.SEE_HELP.message());
                outcome = Outcome.REFUSED;
            } catch (RuntimeException | VirtualMachineError | LinkageError e) {
                events.log(Origin.GENERAL, RunMessages.CRASHED.with(e));
                outcome = Outcome.ABORTED;
            }
            console.flush(stops.cause().isPresent() ? LAST_WORDS_MILLIS : Long.MAX_VALUE);
            return outcome.exitStatus(words.contains("--detailed-exit-codes"));
        }
    }

    private static Outcome dispatch(List<String> words, Context context) {
        Optional<Subcommand> named = words.isEmpty() ? Optional.empty() : Subcommand.named(words.get(0));
        if (named.isEmpty()) {
            return TestCommand.run(words, context);
        }
        Subcommand command = named.get();
        Arguments.parse(command, words.subList(1, words.size()));
        if (command.help) {
            context.console()
                    .write(Arguments.parser(command)
                            .setCommandName("xbtest " + words.get(0))
                            .getUsageMessage(Ansi.OFF));
            return Outcome.PASSED;
        }
        return command.run(context);
    }
}

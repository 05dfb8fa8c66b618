package org.xbtest.cli;

import java.util.List;
import java.util.Optional;
import org.xbtest.result.Outcome;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** A command with a name. It is also the picocli object that its options are parsed into. */
abstract class Subcommand {
    static final List<String> NAMES =
            List.of("list", "check", "health", "report", "compare", "schema", "sim", "completion", "man");

    @Option(
            names = {"-h", "--help"},
            description = "Show this help.")
    boolean help;

    @Option(names = "--detailed-exit-codes", description = "Exit with 2 for bad input or set-up.")
    boolean detailedExitCodes;

    /** @throws org.xbtest.message.Refusal for bad input */
    abstract Outcome run(Context context);

    static Optional<Subcommand> named(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "list" -> new ListCommand();
                    case "check" -> new CheckCommand();
                    case "health" -> new HealthCommand();
                    case "report" -> new ReportCommand();
                    case "compare" -> new CompareCommand();
                    case "schema" -> new SchemaCommand();
                    case "sim" -> new SimCommand();
                    case "completion" -> new CompletionCommand();
                    case "man" -> new ManCommand();
                    default -> null;
                });
    }

    /** The whole command line, for help and completion. Parsing builds only the command that it needs. */
    static CommandLine tree() {
        CommandLine root = Arguments.parser(new RunOptions());
        NAMES.forEach(name -> root.addSubcommand(name, named(name).orElseThrow()));
        return root;
    }
}

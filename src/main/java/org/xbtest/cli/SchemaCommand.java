package org.xbtest.cli;

import org.xbtest.json.SchemaDocs;
import org.xbtest.result.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code xbtest schema}. Its answer is JSON with or without {@code --json}. */
@Command(name = "schema", description = "Prints the JSON Schema of a test file, for editors.")
final class SchemaCommand extends Subcommand {
    @Mixin
    Reply reply = new Reply();

    @Option(names = "--result", description = "Print the schema of result.json instead.")
    boolean result;

    @Override
    Outcome run(Context context) {
        context.console().write(result ? SchemaDocs.text("result") : SchemaDocs.bundle(TestCases.names()));
        return Outcome.PASSED;
    }
}
